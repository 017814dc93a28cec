package org.commonwatt.contracts.problems;

import java.util.function.Supplier;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Objection;

/** Ends a request or a job with a problem. Its transaction rolls back. */
public final class ProblemException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final transient Problem problem;

    public ProblemException(Problem problem) {
        super(problem.detail());
        this.problem = problem;
    }

    public ProblemException(ProblemCode code, Message message) {
        this(Problem.of(code, message));
    }

    /** The fault goes on from the field's name, with no full stop: "must not be negative". */
    public static ProblemException invalidField(String field, Message fault) {
        return new ProblemException(Problem.ofField(ProblemCode.INVALID_FIELD, field, fault));
    }

    /** Builds a value from a field of the request, turning the value's own objection into a problem. */
    public static <T> T checking(String field, Supplier<T> value) {
        try {
            return value.get();
        } catch (IllegalArgumentException e) {
            throw invalidField(field, Objection.faultOf(e));
        }
    }

    /** For a code such as {@link ProblemCode#METER_NOT_FOUND}, whose sentence has its name. */
    public static ProblemException notFound(ProblemCode code, String id) {
        return new ProblemException(code, Message.of("problems." + code.code()).with("id", id));
    }

    public static ProblemException cutShort() {
        return new ProblemException(ProblemCode.BAD_REQUEST, Message.of("problems.cut-short"));
    }

    public Problem problem() {
        return problem;
    }
}
