package org.commonwatt.platform.problems;

import java.sql.SQLException;
import java.sql.SQLTransientException;
import org.commonwatt.files.UnreadableFileException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.http.HttpStatus;
import org.springframework.transaction.TransactionException;
import org.springframework.web.client.ResourceAccessException;

/** The problem that any exception stands for, in a request or in a job. */
public final class Problems {
    private static final Logger log = LoggerFactory.getLogger(Problems.class);

    private Problems() {}

    public static Problem of(Throwable error) {
        if (error instanceof ProblemException known) {
            return known.problem();
        }
        if (error instanceof UnreadableFileException file) {
            return ofFile(file);
        }
        if (error instanceof ResourceAccessException) {
            return unavailable("A service", error);
        }
        if (isDatabaseOutage(error)) {
            return unavailable("The database", error);
        }
        Problem ofRequest = RequestProblems.of(error);
        if (ofRequest != null) {
            return ofRequest;
        }
        log.error("Unexpected failure", error);
        return Problem.of(
                HttpStatus.INTERNAL_SERVER_ERROR, "internal-error", "The service failed, and has logged why.");
    }

    private static Problem ofFile(UnreadableFileException file) {
        String detail = String.valueOf(file.getMessage());
        return switch (file.reason()) {
            case UNKNOWN_FORMAT -> Problem.of(HttpStatus.UNPROCESSABLE_CONTENT, "unknown-format", detail);
            case MALFORMED -> Problem.of(HttpStatus.UNPROCESSABLE_CONTENT, "malformed-file", detail);
            case AMBIGUOUS -> Problem.of(HttpStatus.UNPROCESSABLE_CONTENT, "ambiguous-file", detail);
            case TOO_LARGE -> ProblemException.tooLarge(detail).problem();
        };
    }

    private static Problem unavailable(String what, Throwable error) {
        log.warn(
                "{} is unavailable: {}",
                what,
                NestedExceptionUtils.getMostSpecificCause(error).toString());
        return Problem.of(
                HttpStatus.SERVICE_UNAVAILABLE, "unavailable", what + " is not answering; try again shortly.");
    }

    private static boolean isDatabaseOutage(Throwable error) {
        for (Throwable cause = error; cause != null; cause = cause.getCause()) {
            // SQLSTATE classes: connection lost, transaction rolled back, server shutting down.
            if (cause instanceof SQLTransientException
                    || (cause instanceof SQLException sql
                            && String.valueOf(sql.getSQLState()).matches("(08|40|57).*"))) {
                return true;
            }
        }
        return error instanceof DataAccessResourceFailureException || error instanceof TransactionException;
    }
}
