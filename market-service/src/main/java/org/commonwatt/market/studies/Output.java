package org.commonwatt.market.studies;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.commonwatt.assets.Bounds;
import org.commonwatt.assets.SolarPlant;
import org.commonwatt.assets.WindTurbine;
import org.commonwatt.market.core.forecast.Weather;
import org.jspecify.annotations.Nullable;

/**
 * What one kW of an imagined generator makes: by the weather, or else like a real one.
 *
 * @param likeMeterId a meter whose generation, or else export, gives the shape
 * @param likeKw the size of the generator behind it
 */
record Output(
        Kind kind, @Nullable String likeMeterId, @Nullable Double likeKw) {
    enum Kind {
        SOLAR,
        WIND
    }

    Output(@Nullable Kind kind, @Nullable String likeMeterId, @Nullable Double likeKw) {
        if ((likeMeterId == null) != (likeKw == null)) {
            throw new IllegalArgumentException("give likeMeterId and likeKw together");
        }
        this.kind = requireNonNullElse(kind, Kind.SOLAR);
        this.likeMeterId = likeMeterId;
        this.likeKw = likeKw == null ? null : Bounds.within("likeKw", likeKw, 0.001, 1e6);
    }

    /** In each period. */
    double[] kwhPerKw(Past past) {
        if (likeMeterId != null && likeKw != null) {
            int meter = past.meter("likeMeterId", likeMeterId);
            double size = likeKw;
            return IntStream.range(0, past.range.count())
                    .mapToDouble(t -> past.generation(meter, t) / size)
                    .toArray();
        }
        DoubleUnaryOperator kw = kind == Kind.SOLAR ? new SolarPlant(1, null)::kw : new WindTurbine(1, null, null)::kw;
        return Arrays.stream(
                        past.weather(kind == Kind.SOLAR ? Weather.Quantity.IRRADIANCE : Weather.Quantity.WIND_SPEED))
                .map(value -> past.hours * kw.applyAsDouble(value))
                .toArray();
    }
}
