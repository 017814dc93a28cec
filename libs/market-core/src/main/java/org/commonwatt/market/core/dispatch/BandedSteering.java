package org.commonwatt.market.core.dispatch;

import java.math.BigDecimal;
import java.time.Duration;
import org.commonwatt.kernel.LoadBands;
import org.jspecify.annotations.Nullable;

/** The community's least cost under a banded network tariff, by brackets, and its energy prices. Within a band it flattens (Reijnders, 2023). */
public record BandedSteering(LoadBands bands) implements Control {

    /** Far below any price, and never billed. */
    private static final double FLATTENING = 1e-3;

    public BandedSteering(@Nullable LoadBands bands) {
        if (bands == null) {
            throw new IllegalArgumentException("bands is required, with breakpointsKw and prices");
        }
        this.bands = bands;
    }

    @Override
    public Plan plan(Situation situation, Duration timeLimit) {
        CostCurve network = new CostCurve(
                        bands.breakpointsKw().stream()
                                .mapToDouble(BigDecimal::doubleValue)
                                .toArray(),
                        bands.prices().stream()
                                .mapToDouble(price -> price.perKwh().doubleValue())
                                .toArray())
                .plus(CostCurve.square(situation.community().kw(), FLATTENING));
        return Planner.together(situation, timeLimit, true, programme -> {
            Planner.addConnectionLimits(programme, situation);
            programme.addCommunityCost(
                    period -> situation.community().prices(period).plus(network));
        });
    }
}
