package org.commonwatt.market.studies;

import static java.util.Objects.requireNonNull;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.commonwatt.kernel.Side;
import org.commonwatt.market.core.clearing.ClearedPeriod;
import org.commonwatt.market.core.clearing.OrderOutcome;

/** What the energy of a simulation costs, without standing charges. */
final class CostTally {
    record MeterCost(
            String meterId,

            @Schema(description = "With its trades at the community's auction.")
            double costAtAuction,

            double costAlone) {}

    private final Past past;
    private final Map<String, Integer> numbers;
    private final double[] alone;
    private final double[] auctionGain;
    private double shared;

    CostTally(Past past) {
        this.past = past;
        numbers = past.roster.meterNumbers();
        alone = new double[past.meters.size()];
        auctionGain = new double[alone.length];
    }

    void add(int period, double[] kwh, ClearedPeriod cleared) {
        double need = 0;
        double needWorth = 0;
        double surplus = 0;
        double surplusWorth = 0;
        for (int meter = 0; meter < kwh.length; meter++) {
            if (past.isMember(meter, period)) {
                Past.Prices prices = past.prices(meter, period);
                alone[meter] += prices.costAlone(kwh[meter]);
                need += Math.max(0, kwh[meter]);
                needWorth += Math.max(0, kwh[meter]) * prices.importPrice();
                surplus -= Math.min(0, kwh[meter]);
                surplusWorth -= Math.min(0, kwh[meter]) * prices.exportPrice();
            }
        }
        shared += need > 0 && surplus > 0
                ? Math.min(need, surplus) * Math.max(0, needWorth / need - surplusWorth / surplus)
                : 0;
        for (OrderOutcome outcome : cleared.orders()) {
            if (!outcome.filled().isZero()) {
                int meter = requireNonNull(numbers.get(outcome.order().meterId()));
                double price = requireNonNull(outcome.ownPrice() == null ? cleared.price() : outcome.ownPrice())
                        .perKwh()
                        .doubleValue();
                Past.Prices prices = past.prices(meter, period);
                auctionGain[meter] += outcome.filled().milliwattHours()
                        / 1e6
                        * (outcome.order().side() == Side.BUY
                                ? prices.importPrice() - price
                                : price - prices.exportPrice());
            }
        }
    }

    /** With all surplus and need that coincide shared. */
    double cost() {
        return costAlone() - shared;
    }

    double costAlone() {
        return Arrays.stream(alone).sum();
    }

    List<MeterCost> byMeter() {
        return past.members().stream()
                .map(meter -> new MeterCost(
                        past.roster.meters().get(meter).id(), alone[meter] - auctionGain[meter], alone[meter]))
                .toList();
    }
}
