package org.commonwatt.kernel;

/** Which way energy is traded, as the member sees it. */
public enum Side {
    BUY,
    SELL
}
