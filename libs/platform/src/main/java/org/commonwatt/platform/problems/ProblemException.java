package org.commonwatt.platform.problems;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** Ends a request or a job with a problem. Its transaction rolls back. */
public final class ProblemException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Problem problem;

    public ProblemException(Problem problem) {
        super(problem.detail());
        this.problem = problem;
    }

    public ProblemException(HttpStatus status, String code, String detail) {
        this(Problem.of(status, code, detail));
    }

    public static ProblemException invalidField(String field, @Nullable String fault) {
        return unprocessable("invalid-field", field + ": " + fault + ".");
    }

    /** Builds a value from a field of the request, turning the value's own objection into a problem. */
    public static <T> T checking(String field, Supplier<T> value) {
        try {
            return value.get();
        } catch (IllegalArgumentException e) {
            throw invalidField(field, e.getMessage());
        }
    }

    public static ProblemException unprocessable(String code, String detail) {
        return new ProblemException(HttpStatus.UNPROCESSABLE_CONTENT, code, detail);
    }

    /** The kind is a lower-case noun, such as {@code billing run}. */
    public static ProblemException notFound(String kind, String id) {
        return new ProblemException(
                HttpStatus.NOT_FOUND, kind.replace(' ', '-') + "-not-found", "There is no " + kind + " '" + id + "'.");
    }

    public static ProblemException conflict(String code, String detail) {
        return new ProblemException(HttpStatus.CONFLICT, code, detail);
    }

    public static ProblemException forbidden(String detail) {
        return new ProblemException(HttpStatus.FORBIDDEN, "forbidden", detail);
    }

    public static ProblemException cutShort() {
        return new ProblemException(HttpStatus.BAD_REQUEST, "bad-request", "The request was cut short; send it again.");
    }

    public static ProblemException tooLarge(String detail) {
        return new ProblemException(HttpStatus.CONTENT_TOO_LARGE, "too-large", detail);
    }

    public static ProblemException tooMany(String code, String detail) {
        return new ProblemException(HttpStatus.TOO_MANY_REQUESTS, code, detail);
    }

    public Problem problem() {
        return problem;
    }
}
