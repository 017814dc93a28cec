package org.commonwatt.contracts.community;

import java.util.stream.Stream;

/** What a series of readings measures. */
public enum Channel {
    IMPORT('I'),
    EXPORT('X'),
    /** Behind the meter, as are the battery's channels. None of them is billed. */
    GENERATION('G'),
    BATTERY_CHARGE('C'),
    BATTERY_DISCHARGE('D');

    private final char letter;

    Channel(char letter) {
        this.letter = letter;
    }

    /** How it is stored. */
    public char letter() {
        return letter;
    }

    public static Channel of(char letter) {
        return Stream.of(values())
                .filter(channel -> channel.letter == letter)
                .findFirst()
                .orElseThrow();
    }
}
