package org.commonwatt.files;

/** One value cannot be read. The rest of the file may still be good. */
public final class BadValueException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int QUOTED_LENGTH = 60;

    public BadValueException(String message) {
        // A file may hold millions of these, and their stack says nothing about the file.
        super(message, null, false, false);
    }

    /** A file's text as it may appear in a message: short, and free of control characters. */
    public static String quote(String text) {
        String shown = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "…" : text;
        return "'" + shown.replaceAll("[\\p{Cc}\\p{Cs}]", "?") + "'";
    }
}
