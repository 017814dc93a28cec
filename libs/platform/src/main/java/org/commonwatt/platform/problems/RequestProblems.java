package org.commonwatt.platform.problems;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.validation.FieldError;
import org.springframework.web.ErrorResponse;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.servlet.NoHandlerFoundException;
import org.springframework.web.servlet.resource.NoResourceFoundException;
import tools.jackson.core.JacksonException;

/** Spring's objections to a request, reworded for whoever sent it. */
final class RequestProblems {
    private RequestProblems() {}

    static @Nullable Problem of(Throwable error) {
        if (error instanceof HttpMessageNotReadableException unreadable) {
            return unreadable.getCause() instanceof JacksonException json
                    ? JsonProblems.of(json)
                    : Problem.of(
                            HttpStatus.BAD_REQUEST, "malformed-json", "The request needs a JSON object as its body.");
        }
        if (error instanceof MethodArgumentNotValidException invalid) {
            return ProblemException.unprocessable(
                            "invalid-field",
                            invalid.getFieldErrors().stream()
                                    .map(RequestProblems::describe)
                                    .sorted()
                                    .limit(20)
                                    .collect(joining(" ")))
                    .problem();
        }
        if (error instanceof MethodArgumentTypeMismatchException mismatch) {
            return ProblemException.invalidField(mismatch.getName(), fault(mismatch))
                    .problem();
        }
        if (error instanceof InvalidParameterException) {
            return Problem.of(HttpStatus.BAD_REQUEST, "bad-request", "The query is not correctly percent-encoded.");
        }
        if (error instanceof HttpMediaTypeNotSupportedException) {
            return ofStatus(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "Send the body with Content-Type: application/json.");
        }
        if (error instanceof NoResourceFoundException || error instanceof NoHandlerFoundException) {
            return ofStatus(HttpStatus.NOT_FOUND, "There is no such route; /swagger-ui.html lists them all.");
        }
        if (error instanceof ErrorResponse response) {
            return ofStatus(
                    response.getStatusCode(), String.valueOf(response.getBody().getDetail()));
        }
        return null;
    }

    static Problem ofStatus(HttpStatusCode status, String detail) {
        return Problem.of(
                status,
                Problem.of(status, "", "").title().toLowerCase(Locale.ROOT).replace(' ', '-'),
                detail);
    }

    private static String describe(FieldError error) {
        String fault = error.contains(TypeMismatchException.class)
                ? fault(error.unwrap(TypeMismatchException.class))
                : "NotNull".equals(error.getCode()) ? "is required" : String.valueOf(error.getDefaultMessage());
        return error.getField() + ": " + fault + ".";
    }

    private static String fault(TypeMismatchException mismatch) {
        Throwable cause = mismatch.getMostSpecificCause();
        Class<?> wanted = mismatch.getRequiredType();
        return wanted != null && wanted.isRecord()
                ? String.valueOf(cause.getMessage())
                : "must be " + JsonProblems.expected(wanted);
    }
}
