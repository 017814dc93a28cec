package org.commonwatt.market.core.check;

import java.time.Duration;
import java.util.Arrays;
import org.commonwatt.market.core.optimisation.Programme;
import org.jspecify.annotations.Nullable;

/** Least cost over variables between 0 and 1. */
final class LinearProgramme {

    private static final Duration TIME_LIMIT = Duration.ofSeconds(10);

    /** Times the dearest variable's. */
    private static final double EXCESS_COST = 1e4;

    private final Programme programme = new Programme();
    private final int variables;
    private final double excessCost;

    LinearProgramme(double[] costs) {
        variables = costs.length;
        // The geometric middle of the costs becomes 1.
        double middle = Math.sqrt(Arrays.stream(costs).max().orElse(1)
                * Arrays.stream(costs).min().orElse(1));
        excessCost = EXCESS_COST * Arrays.stream(costs).max().orElse(1) / middle;
        for (double cost : costs) {
            programme.variable(0, 1, cost / middle);
        }
    }

    /** A constraint that no values of the variables could break is left out. One with a {@code softWeight} above zero may be exceeded, but as little as can be. */
    void require(double[] coefficients, double atMost, double softWeight) {
        double most = 0;
        for (double coefficient : coefficients) {
            most += Math.max(0, coefficient);
        }
        if (most > atMost) {
            Programme.Sum row = programme.between(-Programme.ANY, atMost);
            for (int variable = 0; variable < coefficients.length; variable++) {
                if (Math.abs(coefficients[variable]) > 1e-12) {
                    row.add(variable, coefficients[variable]);
                }
            }
            if (softWeight > 0) {
                row.add(programme.variable(0, Programme.ANY, excessCost * softWeight), -1);
            }
        }
    }

    /** Null if there is no solution. */
    double @Nullable [] solve() {
        return programme
                .solve(Programme.Method.DUAL_SIMPLEX, TIME_LIMIT)
                .map(values -> Arrays.copyOf(values, variables))
                .orElse(null);
    }
}
