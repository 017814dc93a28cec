package org.commonwatt.powerflow.model;

/** The network cannot be solved as it stands. The message names the element at fault. */
public final class InvalidNetworkException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InvalidNetworkException(String message) {
        super(message);
    }
}
