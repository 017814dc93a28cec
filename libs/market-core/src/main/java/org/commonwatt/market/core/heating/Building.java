package org.commonwatt.market.core.heating;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import org.commonwatt.assets.Bounds;
import org.jspecify.annotations.Nullable;

/**
 * How one home's room, floor and tank temperatures move in an hour: {@code T' = a T + b u + g outside}, where {@code u} is the kWh that a heat pump draws. The source does not
 * print its coefficients.
 *
 * @param a three rows of three
 * @param cop the heat for each such kWh, by which fuel is counted; 2.5 unless given
 * @param discomfortCost for each degree and hour outside 19 to 24.7 °C, for all homes together; 30 unless given
 */
public record Building(List<List<Double>> a, List<Double> b, List<Double> g, Double cop, Double discomfortCost) {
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
            throw new IllegalArgumentException(
                    "a must be three rows of three numbers, and b and g three numbers each, all from 0 to 100");
        }
        if (a.stream().anyMatch(row -> row.stream().mapToDouble(value -> value).sum() > 1 + 1e-6)) {
            throw new IllegalArgumentException("no row of a may add up to more than 1, or the home would warm itself");
        }
        this.a = a.stream().map(List::copyOf).toList();
        this.b = List.copyOf(b);
        this.g = List.copyOf(g);
        this.cop = Bounds.within("cop", requireNonNullElse(cop, 2.5), 1, 10);
        this.discomfortCost = Bounds.within("discomfortCost", requireNonNullElse(discomfortCost, 30.0), 0, 1e6);
    }

    private static boolean isTriple(@Nullable List<Double> values) {
        return values != null
                && values.size() == 3
                && values.stream().allMatch(value -> value != null && value >= 0 && value <= 100);
    }
}
