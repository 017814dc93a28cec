package org.commonwatt.metering.core.series;

import java.util.List;
import org.commonwatt.contracts.community.Quality;

/** Where a stored value came from, from best to worst. A value never replaces one of a higher tier. */
public enum Grade {
    ACTUAL('A', Tier.MEASURED, Quality.ACTUAL),
    /** Part of a measured interval of up to an hour. */
    SPREAD('S', Tier.MEASURED, Quality.SPREAD),
    /** An even share of a longer measured total, such as a day's. */
    SHARE_OF_TOTAL('T', Tier.FROM_TOTAL, Quality.SPREAD),
    /** Shaped by like days, and scaled to a measured total. */
    SCALED('R', Tier.FROM_TOTAL, Quality.ESTIMATED),
    /** Estimated by whoever sent it. */
    ESTIMATED('E', Tier.SENDERS_ESTIMATE, Quality.ESTIMATED),
    INTERPOLATED('I', Tier.OWN_ESTIMATE, Quality.ESTIMATED),
    LIKE_DAYS('L', Tier.OWN_ESTIMATE, Quality.ESTIMATED),
    /** These two describe only whole periods. */
    PARTIAL('P', Tier.NONE, Quality.PARTIAL),
    MISSING('-', Tier.NONE, Quality.MISSING);

    /** From lowest to highest. */
    public enum Tier {
        NONE,
        OWN_ESTIMATE,
        SENDERS_ESTIMATE,
        FROM_TOTAL,
        MEASURED
    }

    private static final List<Grade> ALL = List.of(values());

    private final char letter;
    private final Tier tier;
    private final Quality quality;

    Grade(char letter, Tier tier, Quality quality) {
        this.letter = letter;
        this.tier = tier;
        this.quality = quality;
    }

    public static Grade of(char letter) {
        for (Grade grade : ALL) {
            if (grade.letter == letter) {
                return grade;
            }
        }
        throw new IllegalArgumentException("No grade has the letter " + letter);
    }

    /** How it is stored. The view {@code metered_energy} turns these into the letters of {@link Quality}. */
    public char letter() {
        return letter;
    }

    public Tier tier() {
        return tier;
    }

    public Quality quality() {
        return quality;
    }

    /** Whether somebody sent this very value, rather than its being worked out here. */
    public boolean wasSent() {
        return tier == Tier.MEASURED || tier == Tier.SENDERS_ESTIMATE;
    }

    public Grade worst(Grade other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
