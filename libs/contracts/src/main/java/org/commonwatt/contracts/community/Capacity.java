package org.commonwatt.contracts.community;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The most that a connection can draw and feed in, where that is known. */
public record Capacity(
        @Nullable BigDecimal maxImportKw, @Nullable BigDecimal maxExportKw) {
    public static final Capacity UNKNOWN = new Capacity(null, null);

    /** Stands in for a capacity that is not known. No low-voltage connection comes near it. */
    private static final BigDecimal CEILING_KW = BigDecimal.valueOf(10_000);

    /** A meter counts in steps, so a short interval may seem to be over by one of them. */
    private static final long ALLOWANCE_MILLIWATT_HOURS = 10_000;

    public BigDecimal limitKw(Channel channel) {
        return requireNonNullElse(
                channel == Channel.IMPORT ? maxImportKw : channel == Channel.EXPORT ? maxExportKw : null, CEILING_KW);
    }

    public boolean allows(Channel channel, long milliwattHours, long seconds) {
        return milliwattHours <= ALLOWANCE_MILLIWATT_HOURS + limitKw(channel).doubleValue() * 1e6 * seconds / 3600;
    }
}
