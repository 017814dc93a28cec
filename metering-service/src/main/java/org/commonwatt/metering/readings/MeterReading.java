package org.commonwatt.metering.readings;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.commonwatt.contracts.community.Channel;
import org.commonwatt.contracts.community.MeteredSeries;
import org.commonwatt.contracts.community.Quality;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Validity;
import org.jspecify.annotations.Nullable;

/** A meter's energy over a settlement period, a local day or a month. */
record MeterReading(
        Instant start,
        Instant end,

        @Schema(description = "Null where there is no value. A direction that the meter does not measure is 0.")
        @Nullable
        Energy importKwh,

        @Nullable Energy exportKwh,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Energy generationKwh,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Energy batteryChargeKwh,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Energy batteryDischargeKwh,

        @Schema(description = "The worst of its values; `partial` if some of the time or a channel has none.")
        Quality quality) {

    /** Adds periods up. */
    static final class Sum {
        private final Instant start;
        private final Instant end;
        private final Map<Channel, Energy> energy = new EnumMap<>(Channel.class);
        private Quality worst = Quality.ACTUAL;
        private Duration covered = Duration.ZERO;

        Sum(Validity time) {
            start = requireNonNull(time.from());
            end = requireNonNull(time.to());
        }

        boolean holds(Instant instant) {
            return instant.isBefore(end);
        }

        /** {@code channels} are those that the meter has. */
        void add(MeteredSeries series, int period, Set<Channel> channels) {
            boolean onTheGrid = channels.contains(Channel.IMPORT) || channels.contains(Channel.EXPORT);
            for (Channel channel : Channel.values()) {
                Quality quality = series.quality(0, channel, period);
                if (quality != Quality.MISSING) {
                    energy.merge(channel, series.energy(0, channel, period), Energy::plus);
                }
                if (quality != Quality.MISSING
                        || (onTheGrid && (channel == Channel.IMPORT || channel == Channel.EXPORT))) {
                    worst = worst.worst(quality);
                }
            }
            covered = covered.plus(series.range().length());
        }

        MeterReading toReading() {
            return new MeterReading(
                    start,
                    end,
                    energy.get(Channel.IMPORT),
                    energy.get(Channel.EXPORT),
                    energy.get(Channel.GENERATION),
                    energy.get(Channel.BATTERY_CHARGE),
                    energy.get(Channel.BATTERY_DISCHARGE),
                    worst.isComplete() && covered.equals(Duration.between(start, end)) ? worst : Quality.PARTIAL);
        }
    }

    @Nullable
    Energy of(Channel channel) {
        return switch (channel) {
            case IMPORT -> importKwh;
            case EXPORT -> exportKwh;
            case GENERATION -> generationKwh;
            case BATTERY_CHARGE -> batteryChargeKwh;
            case BATTERY_DISCHARGE -> batteryDischargeKwh;
        };
    }
}
