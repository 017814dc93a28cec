package org.commonwatt.platform.problems;

import java.sql.SQLException;
import java.sql.SQLTransientException;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Objection;
import org.commonwatt.contracts.problems.Problem;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.files.UnreadableFileException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.transaction.TransactionException;
import org.springframework.web.client.ResourceAccessException;

/** The problem that any exception stands for, in a request or in a job. */
public final class Problems {
    private static final Logger log = LoggerFactory.getLogger(Problems.class);

    private Problems() {}

    /** It also logs what is no fault of the caller's, so call it once for each failure. */
    public static Problem of(Throwable error) {
        Problem problem = classify(error);
        if (error instanceof ProblemException) {
            return problem;
        }
        if (problem.is(ProblemCode.UNAVAILABLE)) {
            log.warn(
                    "{} is unavailable: {}",
                    error instanceof ResourceAccessException ? "A service" : "The database",
                    NestedExceptionUtils.getMostSpecificCause(error).toString());
        } else if (problem.is(ProblemCode.INTERNAL_ERROR)) {
            log.error("Unexpected failure", error);
        }
        return problem;
    }

    /** It logs nothing. */
    public static int statusOf(Throwable error) {
        return classify(error).status();
    }

    private static Problem classify(Throwable error) {
        if (error instanceof ProblemException known) {
            return known.problem();
        }
        if (error instanceof UnreadableFileException file) {
            return Problem.of(codeOf(file), Objection.faultOf(file));
        }
        if (error instanceof ResourceAccessException) {
            return Problem.of(ProblemCode.UNAVAILABLE, Message.of("platform.service-unavailable"));
        }
        if (isDatabaseOutage(error)) {
            return Problem.of(ProblemCode.UNAVAILABLE, Message.of("platform.database-unavailable"));
        }
        Problem ofRequest = RequestProblems.of(error);
        return ofRequest != null
                ? ofRequest
                : Problem.of(ProblemCode.INTERNAL_ERROR, Message.of("platform.internal-error"));
    }

    private static ProblemCode codeOf(UnreadableFileException file) {
        return switch (file.reason()) {
            case UNKNOWN_FORMAT -> ProblemCode.UNKNOWN_FORMAT;
            case MALFORMED -> ProblemCode.MALFORMED_FILE;
            case AMBIGUOUS -> ProblemCode.AMBIGUOUS_FILE;
            case TOO_LARGE -> ProblemCode.TOO_LARGE;
        };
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
