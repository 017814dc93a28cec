package org.commonwatt.market.core.bidding;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.GridPrices;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.SettlementPeriod;
import org.junit.jupiter.api.Test;

class StrategiesTest {

    private static Strategy.Expectation expecting(String kwh, String storedKwh) {
        return new Strategy.Expectation(
                new SettlementPeriod(Instant.EPOCH, Duration.ofMinutes(30)),
                Energy.ofKwh(kwh),
                new GridPrices(Price.of("0.1"), Price.of("0.05")),
                Energy.ofKwh(storedKwh),
                Price.of("0.03"));
    }

    private static List<String> shown(List<Strategy.Block> blocks) {
        return blocks.stream()
                .map(block -> String.format(
                        Locale.ROOT,
                        "%.2f at %.4f%s",
                        block.energy().kwh(),
                        block.price().perKwh(),
                        block.optional() ? "?" : ""))
                .toList();
    }

    @Test
    void herencicsCurves() {
        assertThat(shown(new ElasticCurves(null, 1, null).bids(expecting("0.5", "0"))))
                .containsExactly("0.25 at 0.1500", "0.25 at 0.1000", "0.25 at 0.0500?", "0.25 at 0.0000?");
        assertThat(shown(new ElasticCurves(null, 2, null).bids(expecting("0.5", "0"))))
                .containsExactly(
                        "0.25 at 0.1333", "0.25 at 0.1000", "0.25 at 0.0667?", "0.25 at 0.0333?", "0.25 at 0.0000?");
        assertThat(shown(new ElasticCurves(null, null, null).offers(expecting("0.6", "0"))))
                .containsExactly("0.25 at 0.0313", "0.25 at 0.0625", "0.10 at 0.0750");
    }

    @Test
    void storedEnergyIsOfferedAtTheLevelisedCostPlusItsWear() {
        assertThat(shown(new OfferAtCost(null).offers(expecting("3", "1"))))
                .containsExactly("2.00 at 0.0932", "1.00 at 0.1532");
    }

    @Test
    void aBandIsAPartOfTheImportPrice() {
        assertThat(shown(new PriceBand(PriceBand.Band.LOW).offers(expecting("3", "0"))))
                .containsExactly("3.00 at 0.0200");
    }
}
