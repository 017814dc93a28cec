package org.commonwatt.market.core.dispatch;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Duration;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Objection;
import org.commonwatt.kernel.LoadBands;
import org.jspecify.annotations.Nullable;

@Schema(
        description = "Plans for the community's least cost of energy and of a network tariff whose price rises in"
                + " bands with the community's flow. Within a band it flattens the flow (Reijnders, 2023).")
public record BandedSteering(
        @Schema(
                description =
                        "The network tariff. Each slice of the community's flow pays the price of its own band. Required.")
        LoadBands bands)
        implements Control {

    /** Far below any price, and never billed. */
    private static final double FLATTENING = 1e-3;

    public BandedSteering(@Nullable LoadBands bands) {
        if (bands == null) {
            throw new Objection(Message.of("dispatch.bands-required"));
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
