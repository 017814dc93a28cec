package org.commonwatt.contracts.messages;

/** Why a value refuses to be built. Whoever knows which field it came from makes a problem of it. */
public final class Objection extends IllegalArgumentException {

    private static final long serialVersionUID = 1L;

    private final transient Message fault;

    /** The fault goes on from the field's name, with no full stop: "must not be negative". */
    public Objection(Message fault) {
        super(Wording.ENGLISH.of(fault));
        this.fault = fault;
    }

    /** The message of an objection; of any other exception, its English text. */
    public static Message faultOf(Throwable error) {
        return error instanceof Objection objection
                ? objection.fault
                : Message.verbatim(String.valueOf(error.getMessage()));
    }
}
