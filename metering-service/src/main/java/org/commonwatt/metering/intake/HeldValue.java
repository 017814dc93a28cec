package org.commonwatt.metering.intake;

import java.math.BigDecimal;
import java.util.Optional;
import org.commonwatt.contracts.Names;
import org.commonwatt.contracts.community.Capacity;
import org.commonwatt.metering.core.formats.Reading;
import org.commonwatt.metering.core.series.Interval;
import org.commonwatt.metering.core.series.Series;

/** A value that waits for the operator's decision. */
public record HeldValue(Series series, Interval value, String reason) {
    /** Empty for a value that may be stored. */
    static Optional<HeldValue> of(Reading reading, Capacity capacity) {
        Interval value = reading.value();
        if (value.milliwattHours() >= 0
                && capacity.allows(reading.channel(), value.milliwattHours(), value.seconds())) {
            return Optional.empty();
        }
        String amount = Names.of(reading.channel()) + " of "
                + BigDecimal.valueOf(value.milliwattHours(), 6)
                        .stripTrailingZeros()
                        .toPlainString() + " kWh";
        return Optional.of(new HeldValue(
                new Series(reading.meterId(), reading.channel()),
                value,
                value.milliwattHours() < 0
                        ? amount + " is negative"
                        : amount + " in " + value.seconds() / 60 + " minutes is beyond the limit of "
                                + capacity.limitKw(reading.channel()).toPlainString() + " kW"));
    }
}
