package org.commonwatt.postgres;

/** Why the launcher cannot start, in one line for the person who ran it. */
public final class LaunchException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public LaunchException(String message) {
        super(message);
    }
}
