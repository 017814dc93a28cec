package org.commonwatt.billing.sharing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.GridPrices;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Side;
import org.junit.jupiter.api.Test;

/** What every sharing method must keep. */
class SharingPropertiesTest {
    private static final List<SharingMethod> METHODS = List.of(
            new NoSharing(),
            new MidMarket(),
            new SupplyDemandRatio(Price.of("0.04")),
            new AuctionSettlement(null, null));

    @Provide
    Arbitrary<SharingMethod> methods() {
        return Arbitraries.of(METHODS);
    }

    private static Positions period(Random random, boolean oneTariff) {
        GridPrices common = tariff(random);
        List<Position> positions = Stream.generate(() -> new Position(
                        energy(random),
                        energy(random),
                        oneTariff ? common : tariff(random),
                        energy(random),
                        energy(random)))
                .limit(1 + random.nextInt(9))
                .toList();
        boolean traded = common.importPrice().compareTo(common.exportPrice()) > 0 && random.nextBoolean();
        return new Positions(positions, traded ? common.importPrice().midpoint(common.exportPrice()) : null);
    }

    private static GridPrices tariff(Random random) {
        return new GridPrices(
                new Price(BigDecimal.valueOf(random.nextInt(4001) - 300, 4)),
                new Price(BigDecimal.valueOf(random.nextInt(1501) - 600, 4)));
    }

    private static Energy energy(Random random) {
        return new Energy(random.nextBoolean() ? 0 : random.nextInt(3_000_017));
    }

    private static long local(List<Share> shares, int position, Side side) {
        return shares.stream()
                .filter(share -> share.position() == position && share.kind().side() == side)
                .mapToLong(share -> share.energy().milliwattHours())
                .sum();
    }

    @Test
    void coversEveryMethodThatTheApiOffers() {
        assertThat(METHODS.stream().<Class<?>>map(Object::getClass).toList())
                .containsAll(Stream.of(SharingMethod.class
                                .getAnnotation(JsonSubTypes.class)
                                .value())
                        .<Class<?>>map(JsonSubTypes.Type::value)
                        .toList());
    }

    @Property(seed = "5", tries = 500)
    void energyAndMoneyAreConserved(@ForAll("methods") SharingMethod method, @ForAll long seed) {
        Positions period = period(new Random(seed), false);

        List<Share> shares = method.share(period);

        assertThat(Money.sum(shares.stream().map(Share::amount))).isEqualTo(Money.ZERO);
        long balance = 0;
        for (int i = 0; i < period.all().size(); i++) {
            for (Side side : Side.values()) {
                assertThat(local(shares, i, side))
                        .isLessThanOrEqualTo(period.all().get(i).metered(side).milliwattHours());
            }
            balance += local(shares, i, Side.BUY) - local(shares, i, Side.SELL);
        }
        assertThat(balance).isZero();
    }

    @Property(seed = "6", tries = 500)
    void onOneTariffNobodyDoesWorseThanWithTheSupplier(@ForAll("methods") SharingMethod method, @ForAll long seed) {
        Positions period = period(new Random(seed), true);

        for (Share share : method.share(period)) {
            Share fromSupplier =
                    Share.at(period.all().get(0).grid().on(share.kind().side()), 0, share.kind(), share.energy());
            assertThat(share.amount()).isLessThanOrEqualTo(fromSupplier.amount());
        }
    }

    /** Each of a method's two rounds of matching may place one odd milliwatt-hour. */
    @Property(seed = "7", tries = 500)
    void equalMembersGetTheSameAndOrderDoesNotMatter(@ForAll("methods") SharingMethod method, @ForAll long seed) {
        Positions drawn = period(new Random(seed), false);
        List<Position> positions = new ArrayList<>(drawn.all());
        positions.add(positions.get(0));
        int last = positions.size() - 1;
        List<Position> reversed = new ArrayList<>(positions);
        Collections.reverse(reversed);

        List<Share> shares = method.share(new Positions(positions, drawn.auctionPrice()));
        List<Share> sharesReversed = method.share(new Positions(reversed, drawn.auctionPrice()));

        for (Side side : Side.values()) {
            assertThat(local(shares, last, side)).isCloseTo(local(shares, 0, side), within(2L));
            for (int i = 0; i <= last; i++) {
                assertThat(local(sharesReversed, last - i, side)).isCloseTo(local(shares, i, side), within(2L));
            }
        }
    }
}
