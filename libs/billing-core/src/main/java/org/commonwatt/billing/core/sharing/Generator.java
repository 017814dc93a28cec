package org.commonwatt.billing.core.sharing;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Objects;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Objection;
import org.commonwatt.kernel.Money;
import org.jspecify.annotations.Nullable;

/** The community's own generating plant. */
public record Generator(
        @Schema(
                description =
                        "Required. The ids of the meters whose export, less their import, is the plant's output. Each needs a holder, whose tariff prices the plant's trade with the grid, but they are on no bill.")
        List<String> meters,

        @Schema(
                description =
                        "What the plant cost to build. It is written off evenly over `lifeYears`, and each run bills the part for its time.",
                defaultValue = Generator.DEFAULT_COST)
        Money cost,

        @Schema(
                description = "The years, of 365 days, over which its cost is written off, from 1 to 100.",
                defaultValue = "" + Generator.DEFAULT_LIFE_YEARS)
        Integer lifeYears) {

    static final String DEFAULT_COST = "0";
    static final int DEFAULT_LIFE_YEARS = 20;

    public Generator(@Nullable List<String> meters, @Nullable Money cost, @Nullable Integer lifeYears) {
        if (meters == null || meters.isEmpty() || meters.stream().anyMatch(Objects::isNull)) {
            throw new Objection(Message.of("sharing.generator-without-meters"));
        }
        this.meters = List.copyOf(meters);
        this.cost = checkedCost(cost);
        this.lifeYears = checkedLife(lifeYears);
    }

    static Money checkedCost(@Nullable Money cost) {
        return requireNonNullElse(cost, Money.of(DEFAULT_COST)).asCost("cost");
    }

    static int checkedLife(@Nullable Integer years) {
        if (years != null && (years < 1 || years > 100)) {
            throw new Objection(Message.of("sharing.life-years-out-of-range"));
        }
        return requireNonNullElse(years, DEFAULT_LIFE_YEARS);
    }

    double depreciation(double years) {
        return cost.amount().doubleValue() * years / lifeYears;
    }
}
