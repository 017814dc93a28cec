package org.commonwatt.contracts.community;

/** How far a period's value can be trusted, from best to worst. */
public enum Quality {
    /** Measured. */
    ACTUAL('A'),
    /** A share of a longer measured interval. */
    SPREAD('S'),
    ESTIMATED('E'),
    /** Only part of the period has been measured so far. */
    PARTIAL('P'),
    MISSING('-');

    private static final Quality[] ALL = values();

    private final char letter;

    Quality(char letter) {
        this.letter = letter;
    }

    /** How it is stored. */
    public char letter() {
        return letter;
    }

    public static Quality of(char letter) {
        for (Quality quality : ALL) {
            if (quality.letter == letter) {
                return quality;
            }
        }
        throw new IllegalArgumentException("No quality has the letter " + letter);
    }

    /** Whether the value stands for the whole period, and so may be traded and billed. */
    public boolean isComplete() {
        return compareTo(PARTIAL) < 0;
    }

    public Quality worst(Quality other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
