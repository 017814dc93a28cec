package org.commonwatt.files;

/** The whole file is refused. The message names the cause and, where there is one, the cure. */
public final class UnreadableFileException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Why a file is refused. */
    public enum Reason {
        UNKNOWN_FORMAT,
        MALFORMED,
        AMBIGUOUS,
        TOO_LARGE
    }

    private final Reason reason;

    private UnreadableFileException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    public static UnreadableFileException malformed(String message) {
        return new UnreadableFileException(Reason.MALFORMED, message);
    }

    public static UnreadableFileException ambiguous(String message) {
        return new UnreadableFileException(Reason.AMBIGUOUS, message);
    }

    public static UnreadableFileException tooLarge(String message) {
        return new UnreadableFileException(Reason.TOO_LARGE, message);
    }

    public static UnreadableFileException unknownFormat(String message) {
        return new UnreadableFileException(Reason.UNKNOWN_FORMAT, message);
    }

    public Reason reason() {
        return reason;
    }
}
