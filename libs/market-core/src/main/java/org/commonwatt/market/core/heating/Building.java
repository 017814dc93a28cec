package org.commonwatt.market.core.heating;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.stream.Stream;
import org.commonwatt.assets.Bounds;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Objection;
import org.jspecify.annotations.Nullable;

/**
 * How one home's room, floor and tank temperatures move in an hour: {@code T' = a T + b u + g outside}, where {@code u} is the kWh that a heat pump draws. The source does not
 * print its coefficients.
 */
public record Building(
        @Schema(
                description = "Three rows of three numbers, for the room, the floor and the tank. Each row gives that"
                        + " part's temperature in an hour as weights on the three temperatures now, and may add up to"
                        + " 1 at most. Required.")
        List<List<Double>> a,

        @Schema(
                description =
                        "The degrees that the room, the floor and the tank gain for each kWh that a heat pump draws. Required.")
        List<Double> b,

        @Schema(
                description =
                        "The weight of the outside temperature in that of the room, the floor and the tank in an hour. Required.")
        List<Double> g,

        @Schema(
                description =
                        "The heat pump's coefficient of performance: the heat that it gives for each kWh drawn. Heat"
                                + " from fuel is divided by it before it enters the thermal model.",
                defaultValue = "" + DEFAULT_COP)
        Double cop,

        @Schema(
                description =
                        "What plans count for each degree and hour that the rooms lie outside 19 to 24.7 °C, for all"
                                + " homes together.",
                defaultValue = "" + DEFAULT_DISCOMFORT_COST)
        Double discomfortCost) {
    static final double DEFAULT_COP = 2.5;
    static final double DEFAULT_DISCOMFORT_COST = 30;

    static final double COLDEST_ROOM = 19;
    static final double WARMEST_ROOM = 24.7;
    static final double HOTTEST_TANK = 80;
    static final double STARTING_CELSIUS = 22;

    public Building(
            @Nullable List<List<Double>> a,
            @Nullable List<Double> b,
            @Nullable List<Double> g,
            @Nullable Double cop,
            @Nullable Double discomfortCost) {
        if (a == null
                || b == null
                || g == null
                || a.size() != 3
                || !Stream.concat(a.stream(), Stream.of(b, g)).allMatch(Building::isTriple)) {
            throw new Objection(Message.of("heating.coefficients"));
        }
        if (a.stream().anyMatch(row -> row.stream().mapToDouble(value -> value).sum() > 1 + 1e-6)) {
            throw new Objection(Message.of("heating.warms-itself"));
        }
        this.a = a.stream().map(List::copyOf).toList();
        this.b = List.copyOf(b);
        this.g = List.copyOf(g);
        this.cop = Bounds.within("cop", requireNonNullElse(cop, DEFAULT_COP), 1, 10);
        this.discomfortCost =
                Bounds.within("discomfortCost", requireNonNullElse(discomfortCost, DEFAULT_DISCOMFORT_COST), 0, 1e6);
    }

    private static boolean isTriple(@Nullable List<Double> values) {
        return values != null
                && values.size() == 3
                && values.stream().allMatch(value -> value != null && value >= 0 && value <= 100);
    }
}
