package org.commonwatt.assets;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A battery's datasheet curve: how many cycles of each depth wear it out. With no points, cycling costs nothing. */
public final class CycleLife {
    /** One point of the curve. */
    public record CyclesAtDepth(
            @Schema(description = "How far each cycle discharges the battery from full, as a part of its capacity.")
            double depth,

            @Schema(description = "How many cycles of this depth wear the battery out.")
            double cycles) {}

    private static final int MAX_POINTS = 100;

    private final double[] depths;
    private final double[] damages;

    public CycleLife(List<CyclesAtDepth> points) {
        depths = DoubleStream.concat(DoubleStream.of(0), points.stream().mapToDouble(CyclesAtDepth::depth))
                .toArray();
        damages = DoubleStream.concat(DoubleStream.of(0), points.stream().mapToDouble(point -> 1 / point.cycles()))
                .toArray();
        for (int i = 1; i < depths.length; i++) {
            if (i > MAX_POINTS
                    || !(depths[i] > depths[i - 1]
                            && depths[i] <= 1
                            && damages[i] > damages[i - 1]
                            && damages[i] <= 1)) {
                throw new IllegalArgumentException("cycleLife must list up to " + MAX_POINTS
                        + " rising depths, to at most 1, with falling cycles");
            }
        }
    }

    /** The points as a user gave them, once they are known to make a curve. None unless given. */
    public static List<CyclesAtDepth> checked(@Nullable List<CyclesAtDepth> points) {
        if (points == null) {
            return List.of();
        }
        if (points.stream().anyMatch(Objects::isNull)) {
            throw new IllegalArgumentException("cycleLife must not hold a null");
        }
        CycleLife unused = new CycleLife(points);
        return List.copyOf(points);
    }

    /** The part of its life that going from one depth to another uses. These add up to what rainflow counting gives. */
    public double wear(double fromDepth, double toDepth) {
        return depths.length == 1 || fromDepth == toDepth ? 0 : Math.abs(damage(toDepth) - damage(fromDepth)) / 2;
    }

    /** The part of its cost that a battery loses: by wear or by age, whichever is more. */
    public static double depreciation(double wear, double years, double lifeYears) {
        return Math.max(wear, years / lifeYears);
    }

    private double damage(double depth) {
        int i = 1;
        while (i < depths.length - 1 && depths[i] < depth) {
            i++;
        }
        return damages[i - 1] + (damages[i] - damages[i - 1]) * (depth - depths[i - 1]) / (depths[i] - depths[i - 1]);
    }
}
