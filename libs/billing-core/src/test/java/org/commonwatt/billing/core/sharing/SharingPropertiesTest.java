package org.commonwatt.billing.core.sharing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.commonwatt.billing.core.sharing.Trial.CALENDAR;
import static org.commonwatt.billing.core.sharing.Trial.assertTotals;
import static org.commonwatt.billing.core.sharing.Trial.read;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.commonwatt.billing.core.settlement.Statement;
import org.commonwatt.contracts.messages.Wording;
import org.commonwatt.kernel.Charges;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.ExportRule;
import org.commonwatt.kernel.GridPrices;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Rates;
import org.commonwatt.kernel.Side;
import org.junit.jupiter.api.Test;

/** What every sharing method must keep. Meter {@code plant} is the community's where the method has one. */
class SharingPropertiesTest {
    private static final String PLANT = "'generator': {'meters': ['plant'], 'cost': 90000}";
    private static final String SHARES = "'shares': {'0': 0.2, 'twin': 0.2, '1': 0.5}";
    private static final List<SharingMethod> BY_PRICE = parse(
            "'none'",
            "'mid-market'",
            "'supply-demand-ratio', 'compensation': 0.04",
            "'auction'",
            "'excess-missing-ratio'",
            "'excess-missing-ratio', 'over': 'billing-period'",
            "'neighbourhood-net-metering', 'internalPrice': 0.1");
    private static final List<SharingMethod> METHODS = Stream.concat(
                    BY_PRICE.stream(),
                    parse(
                            "'sharing-key', 'key': 'fixed', 'rounds': 2, " + SHARES,
                            "'sharing-key', 'key': 'repeated', " + SHARES,
                            "'sharing-key', 'key': 'hybrid', " + SHARES,
                            "'sharing-key', 'key': 'equal'",
                            "'sharing-key', 'key': 'pro-rata', 'participation': {'1': 0.3}",
                            "'marginal-contribution', " + PLANT
                                    + ", 'battery': {'model': {'capacityKwh': 3}, 'cost': 9000, 'cycleLife': [{'depth': 0.8, 'cycles': 2000}]}",
                            "'marginal-contribution', 'network': 'approximate', 'assetCost': 'equal', 'negativeBills': 'floored', "
                                    + PLANT,
                            "'marginal-contribution', 'network': 'exact', " + PLANT,
                            "'asset-allotment', 'by': 'current-demand', " + PLANT,
                            "'asset-allotment', 'by': 'equal', " + PLANT,
                            "'asset-allotment', 'by': 'total-demand', " + PLANT,
                            "'community-network-tariff', 'breakpointsKw': [0, 4], 'prices': [-0.1, 0.01, 0.2], 'costRule': 'bracket', 'energy': {'type': 'mid-market'}",
                            "'loss-sharing', 'lossPrice': 0.2, 'energy': {'type': 'asset-allotment', 'by': 'equal', "
                                    + PLANT + "}",
                            "'loss-sharing', 'lossPrice': 0.2, 'attribution': 'shapley'",
                            "'loss-sharing', 'lossPrice': 0.2, 'attribution': 'approximate-average-location'")
                            .stream())
            .toList();

    private static List<SharingMethod> parse(String... methods) {
        return Stream.of(methods)
                .map(method -> read("{'type': " + method + "}", SharingMethod.class))
                .toList();
    }

    @Provide
    Arbitrary<SharingMethod> methods() {
        return Arbitraries.of(METHODS);
    }

    @Provide
    Arbitrary<SharingMethod> priceRules() {
        return Arbitraries.of(BY_PRICE);
    }

    /** A few periods of a few members, of whom {@code twin} is the same as {@code 0}. */
    private static List<Positions> periods(long seed, boolean oneTariff) {
        var random = new Random(seed);
        List<String> ids = Stream.concat(
                        IntStream.range(0, 2 + random.nextInt(6)).mapToObj(String::valueOf), Stream.of("plant"))
                .toList();
        return Stream.generate(() -> {
                    Position.Priced common = tariff(random);
                    List<Position> all = new ArrayList<>();
                    for (String id : ids) {
                        all.add(new Position(
                                new Position.Site(id, id, id),
                                id.equals("plant") ? Energy.ZERO : energy(random),
                                energy(random),
                                oneTariff ? common : tariff(random),
                                new Position.Cleared(energy(random), energy(random)),
                                0,
                                false));
                    }
                    Position first = all.get(0);
                    all.add(new Position(
                            new Position.Site("twin", "twin", "twin"),
                            first.imported(),
                            first.exported(),
                            first.tariff(),
                            first.cleared(),
                            0,
                            false));
                    GridPrices grid = common.backstop();
                    return new Positions(
                            CALENDAR.periodAt(PeriodCalendar.EARLIEST),
                            all,
                            grid.importPrice().compareTo(grid.exportPrice()) > 0 && random.nextBoolean()
                                    ? grid.importPrice().midpoint(grid.exportPrice())
                                    : null);
                })
                .limit(1 + random.nextInt(4))
                .toList();
    }

    private static Position.Priced tariff(Random random) {
        Charges charges = random.nextBoolean()
                ? Charges.NONE
                : read(
                        "{'distributionFee': 0.03, 'levy': 0.01, 'sharedEnergyFee': 0.02, 'aggregatorFee': 0.005, 'standingCharge': 0.5, 'vatRate': 0.2}",
                        Charges.class);
        return new Position.Priced(new Rates(
                new Price(BigDecimal.valueOf(random.nextInt(4001) - 300, 4)),
                new Price(BigDecimal.valueOf(random.nextInt(1501) - 600, 4)),
                charges,
                ExportRule.PRICE,
                BigDecimal.ZERO));
    }

    private static Energy energy(Random random) {
        return new Energy(random.nextBoolean() ? 0 : random.nextInt(3_000_017));
    }

    private static Trial trial(List<Positions> periods, boolean reversed) {
        var trial = new Trial().limitedBy(kw -> Math.min(kw, 3));
        for (Positions period : periods) {
            List<Position> all = new ArrayList<>(period.all());
            if (reversed) {
                Collections.reverse(all);
            }
            trial.period(period.auctionPrice(), all.toArray(Position[]::new));
        }
        return trial;
    }

    private static long energy(Statement statement, Predicate<LineKind> kinds) {
        return statement.lines().entrySet().stream()
                .filter(line -> kinds.test(line.getKey()))
                .mapToLong(line -> line.getValue().milliwattHours())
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

    @Property(seed = "5", tries = 1000)
    void energyAndMoneyAreConserved(@ForAll("methods") SharingMethod method, @ForAll long seed) {
        List<Positions> periods = periods(seed, false);
        var outcome = trial(periods, false).settle(method);

        assertThat(outcome.revenue()).noneMatch(party -> party.party() == Party.COMMUNITY_POOL);
        assertThat(outcome.statements().values().stream()
                        .mapToLong(statement -> energy(
                                        statement,
                                        kind -> kind.party() == Party.COMMUNITY_POOL && kind.side() == Side.BUY)
                                - energy(
                                        statement,
                                        kind -> kind.party() == Party.COMMUNITY_POOL && kind.side() == Side.SELL))
                        .sum())
                .isZero();
        outcome.statements().forEach((member, statement) -> {
            for (Side side : Side.values()) {
                assertThat(energy(statement, kind -> kind.side() == side))
                        .isEqualTo(periods.stream()
                                .flatMap(period -> period.all().stream())
                                .filter(position -> position.site().memberId().equals(member))
                                .mapToLong(position -> position.metered(side).milliwattHours())
                                .sum());
            }
        });
    }

    /** Each of a bill's lines may round the other way, by half of 0.0001. */
    @Property(seed = "6", tries = 500)
    void onOneTariffAPriceRuleLeavesNobodyWorseOff(@ForAll("priceRules") SharingMethod method, @ForAll long seed) {
        assertThat(trial(periods(seed, true), false).settle(method).statements().values())
                .allSatisfy(statement -> assertThat(statement.saving()).isGreaterThanOrEqualTo(Money.of("-0.0005")));
    }

    @Property(seed = "7", tries = 1000)
    void equalMembersPayTheSameAndOrderDoesNotMatter(@ForAll("methods") SharingMethod method, @ForAll long seed) {
        var statements = trial(periods(seed, false), false).settle(method).statements();

        assertThat(statements.get("twin").total().amount())
                .isCloseTo(statements.get("0").total().amount(), within(new BigDecimal("0.0002")));
        assertTotals(
                trial(periods(seed, false), true).settle(method),
                0.00021,
                statements.values().stream()
                        .mapToDouble(statement -> statement.total().amount().doubleValue())
                        .toArray());
    }

    @Property(seed = "8", tries = 1000)
    void theGuaranteeHoldsToThePennyOrTheRunSaysWhyNot(@ForAll("methods") SharingMethod method, @ForAll long seed) {
        var without = trial(periods(seed, false), false).settle(method);
        var with =
                trial(periods(seed, false), false).terms("{'noWorseOff': true}").settle(method);
        Money saving = Money.sum(without.statements().values().stream().map(Statement::saving));

        assertThat(Money.sum(with.statements().values().stream().map(Statement::saving)))
                .isEqualTo(saving);
        if (saving.compareTo(Money.ZERO) >= 0) {
            assertThat(with.statements().values())
                    .allSatisfy(statement -> assertThat(statement.saving()).isGreaterThanOrEqualTo(Money.ZERO));
        } else {
            assertThat(Wording.ENGLISH.of(with.notes())).anyMatch(note -> note.contains("cannot be met"));
        }
    }
}
