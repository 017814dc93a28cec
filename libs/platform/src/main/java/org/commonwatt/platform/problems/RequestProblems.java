package org.commonwatt.platform.problems;

import java.util.Locale;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.Problem;
import org.commonwatt.contracts.problems.ProblemCode;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.converter.HttpMessageNotReadableException;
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
                    : Problem.of(ProblemCode.MALFORMED_JSON, Message.of("platform.json-needed"));
        }
        if (error instanceof MethodArgumentNotValidException invalid) {
            return FieldProblems.of(invalid.getFieldErrors());
        }
        if (error instanceof MethodArgumentTypeMismatchException mismatch) {
            return Problem.ofField(ProblemCode.INVALID_FIELD, mismatch.getName(), FieldProblems.fault(mismatch));
        }
        if (error instanceof InvalidParameterException) {
            return Problem.of(ProblemCode.BAD_REQUEST, Message.of("platform.query-encoding"));
        }
        if (error instanceof HttpMediaTypeNotSupportedException) {
            return Problem.of(ProblemCode.UNSUPPORTED_MEDIA_TYPE, Message.of("platform.json-type-needed"));
        }
        if (error instanceof NoResourceFoundException || error instanceof NoHandlerFoundException) {
            return Problem.of(ProblemCode.NOT_FOUND, Message.of("platform.no-such-route"));
        }
        if (error instanceof ErrorResponse response) {
            return ofStatus(
                    response.getStatusCode(),
                    Message.verbatim(String.valueOf(response.getBody().getDetail())));
        }
        return null;
    }

    /** For a status that the server chose. The code is its reason phrase, as in {@code method-not-allowed}. */
    static Problem ofStatus(HttpStatusCode status, Message message) {
        HttpStatus known = HttpStatus.resolve(status.value());
        String title = known == null ? "Error" : known.getReasonPhrase();
        return Problem.of(title, status.value(), title.toLowerCase(Locale.ROOT).replace(' ', '-'), message);
    }
}
