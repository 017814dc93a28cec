package org.commonwatt.metering.intake;

import java.math.BigDecimal;
import java.util.Optional;
import org.commonwatt.contracts.Names;
import org.commonwatt.contracts.community.Capacity;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Wording;
import org.commonwatt.metering.core.formats.Reading;
import org.commonwatt.metering.core.series.Interval;
import org.commonwatt.metering.core.series.Series;

/** A value that waits for the operator's decision. */
public record HeldValue(Series series, Interval value, Message fault) {
    /** Empty for a value that may be stored. */
    static Optional<HeldValue> of(Reading reading, Capacity capacity) {
        Interval value = reading.value();
        if (value.milliwattHours() >= 0
                && capacity.allows(reading.channel(), value.milliwattHours(), value.seconds())) {
            return Optional.empty();
        }
        String channel = Names.of(reading.channel());
        BigDecimal kwh = BigDecimal.valueOf(value.milliwattHours(), 6).stripTrailingZeros();
        Message fault = value.milliwattHours() < 0
                ? Message.of("metering.value-negative").with("channel", channel).with("kwh", kwh)
                : Message.of("metering.value-beyond-limit")
                        .with("channel", channel)
                        .with("kwh", kwh)
                        .with("minutes", value.seconds() / 60)
                        .with("limitKw", capacity.limitKw(reading.channel()));
        return Optional.of(new HeldValue(new Series(reading.meterId(), reading.channel()), value, fault));
    }

    /** The fault in English, as it is stored and as a rejected row gives it. */
    public String reason() {
        return Wording.ENGLISH.of(fault);
    }
}
