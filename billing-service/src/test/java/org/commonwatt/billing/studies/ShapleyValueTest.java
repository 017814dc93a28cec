package org.commonwatt.billing.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.commonwatt.billing.core.sharing.Position;
import org.commonwatt.billing.core.sharing.Positions;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Rates;
import org.commonwatt.kernel.SettlementPeriod;
import org.junit.jupiter.api.Test;

class ShapleyValueTest {
    private static Position position(String member, long importKwh, long exportKwh) {
        return new Position(
                new Position.Site(member, member, member),
                new Energy(importKwh * 1_000_000),
                new Energy(exportKwh * 1_000_000),
                new Position.Priced(Rates.flat(Price.of("7"), Price.of("1"))),
                Position.Cleared.NOTHING,
                0,
                false);
    }

    /** The glove game, whose values are two thirds and a sixth each, with a member who adds nothing. */
    @Test
    void oneSellerAmongTwoBuyersGetsTwoThirds() {
        ShapleyValue value = new ShapleyValue(List.of("a", "b", "idle", "seller"));
        Positions period = new Positions(
                new SettlementPeriod(Instant.EPOCH, Duration.ofHours(1)),
                List.of(position("a", 1, 0), position("b", 1, 0), position("idle", 0, 0), position("seller", 0, 1)),
                null);

        value.add(period);
        value.add(period);

        assertThat(Stream.of("a", "b", "idle", "seller")
                        .mapToDouble(value.byMember()::get)
                        .toArray())
                .containsExactly(new double[] {2, 2, 0, 8}, within(1e-12));
    }
}
