package org.commonwatt.market.studies;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.commonwatt.assets.Bounds;
import org.commonwatt.assets.SolarPlant;
import org.commonwatt.assets.WindTurbine;
import org.commonwatt.contracts.Names;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Objection;
import org.commonwatt.market.core.forecast.Weather;
import org.jspecify.annotations.Nullable;

/** What one kW of an imagined generator makes: by the weather, or else like a real one. */
record Output(
        @Schema(
                description = "What drives the generator: the sun's irradiance, or the wind's speed.",
                defaultValue = DEFAULT_KIND)
        Kind kind,

        @Schema(
                description = "A meter whose generation, or else export, gives the shape of the output. Without it, the"
                        + " output follows the recorded weather.")
        @Nullable
        String likeMeterId,

        @Schema(description = "The size of the generator behind that meter. Required with `likeMeterId`.") @Nullable
        Double likeKw) {
    static final String DEFAULT_KIND = "solar";

    enum Kind {
        SOLAR,
        WIND
    }

    Output(@Nullable Kind kind, @Nullable String likeMeterId, @Nullable Double likeKw) {
        if ((likeMeterId == null) != (likeKw == null)) {
            throw new Objection(Message.of("studies.like-meter-and-size"));
        }
        this.kind = requireNonNullElse(kind, Names.parse(Kind.class, DEFAULT_KIND));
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
