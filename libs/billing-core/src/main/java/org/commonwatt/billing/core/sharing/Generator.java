package org.commonwatt.billing.core.sharing;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Objects;
import org.commonwatt.kernel.Money;
import org.jspecify.annotations.Nullable;

/**
 * The community's own generating plant.
 *
 * @param meters their export is its output. They need a holder, whose tariff prices its trade with the grid, but are on no bill.
 * @param cost its capital cost, written off evenly; nothing unless given
 * @param lifeYears 20 unless given
 */
public record Generator(List<String> meters, Money cost, Integer lifeYears) {
    public Generator(@Nullable List<String> meters, @Nullable Money cost, @Nullable Integer lifeYears) {
        if (meters == null || meters.isEmpty() || meters.stream().anyMatch(Objects::isNull)) {
            throw new IllegalArgumentException("meters must name at least one meter");
        }
        this.meters = List.copyOf(meters);
        this.cost = requireNonNullElse(cost, Money.ZERO).asCost("cost");
        this.lifeYears = checkedLife(lifeYears);
    }

    static int checkedLife(@Nullable Integer years) {
        if (years != null && (years < 1 || years > 100)) {
            throw new IllegalArgumentException("lifeYears must be from 1 to 100");
        }
        return requireNonNullElse(years, 20);
    }

    double depreciation(double years) {
        return cost.amount().doubleValue() * years / lifeYears;
    }
}
