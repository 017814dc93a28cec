package org.commonwatt.billing.core.sharing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.commonwatt.billing.core.sharing.Trial.CALENDAR;
import static org.commonwatt.billing.core.sharing.Trial.PENCE;
import static org.commonwatt.billing.core.sharing.Trial.assertEach;
import static org.commonwatt.billing.core.sharing.Trial.assertTotals;
import static org.commonwatt.billing.core.sharing.Trial.home;
import static org.commonwatt.billing.core.sharing.Trial.kwh;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.billing.core.settlement.Allocation;
import org.commonwatt.billing.core.settlement.Line;
import org.commonwatt.billing.core.settlement.Statement;
import org.commonwatt.billing.core.settlement.UnbalancedException;
import org.commonwatt.contracts.messages.Wording;
import org.commonwatt.kernel.Charges;
import org.commonwatt.kernel.ExportRule;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Rates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettlementTest {
    @Test
    void midMarketGivesEachSideHalfTheGainAndWeightsUnequalTariffsByEnergy() {
        assertTotals(new Trial().period(PENCE, -2, 6, 2).settle(new MidMarket()), 1e-9, -20, 82.5, 27.5);
        // The mean import price is (3·15 + 27) / 4 = 18, so shared energy costs 11.5.
        assertTotals(
                new Trial()
                        .period(
                                null,
                                home("a", -4, PENCE),
                                home("b", 3, PENCE),
                                home("c", 1, Rates.flat(Price.of("27"), Price.of("5"))))
                        .settle(new MidMarket()),
                1e-9,
                -46,
                34.5,
                11.5);
    }

    @Test
    void nothingIsSharedWhenExportEarnsMoreThanImportCosts() {
        assertTotals(
                new Trial()
                        .period(Rates.flat(Price.of("-2"), Price.of("5")), -1, 1)
                        .settle(new MidMarket()),
                1e-9,
                -5,
                -2);
    }

    @Test
    void aTradeStandsAsFarAsBothMetersDeliveredAndTheRestIsSharedOrCharged() {
        var outcome = new Trial()
                .period(
                        Price.of("8"),
                        home("a", -2, PENCE, new Position.Cleared(kwh(0), kwh(4)), 0),
                        home("b", 3, PENCE, new Position.Cleared(kwh(3), kwh(0)), 0),
                        home("c", 1, PENCE, new Position.Cleared(kwh(1), kwh(0)), 0),
                        home("d", -1, PENCE))
                .settle(new AuctionSettlement(null, Price.of("3")));

        // 2 kWh stand at 8, cut 3:1. The fourth home's 1 kWh is shared at 10, and 1 kWh comes from the supplier at 15.
        assertTotals(outcome, 1e-9, -16 + 6, 12 + 7.5 + 11.25, 4 + 2.5 + 3.75, -10);
        assertThat(outcome.statements().get("a").lines())
                .containsEntry(LineKind.IMBALANCE, new Line(2_000_000, Money.of("6"), null, new BigDecimal("3")));
    }

    @Test
    void moneyIsRoundedOncePerLineAndNotPerPeriod() {
        var trial = new Trial();
        IntStream.range(0, 1000).forEach(period -> trial.period(Rates.flat(Price.of("0.002737"), Price.ZERO), 0.013));

        assertTotals(trial.settle(new NoSharing()), 1e-9, 0.0356);
    }

    @Test
    void aMethodThatDoesNotBalanceIsRefused() {
        var positions = new Positions(CALENDAR.periodAt(PeriodCalendar.EARLIEST), List.of(home("a", 1, PENCE)), null);

        assertThatThrownBy(() -> new Allocation(
                        all -> List.of(Share.at(Price.of("1"), 0, LineKind.COMMUNITY_IMPORT, kwh(1))), positions))
                .isInstanceOf(UnbalancedException.class);
    }

    /** Savings as earned are 10, 7.5 and 2.5. */
    @ParameterizedTest
    @CsvSource({"equal,6.6667,6.6667,6.6666", "pro-rata,0,15,5", "communal,0,0,0"})
    void savingsCanBePooled(String split, double a, double b, double c) {
        assertEach(
                new Trial()
                        .period(PENCE, -2, 6, 2)
                        .terms("{'savings': '" + split + "'}")
                        .settle(new MidMarket()),
                Statement::saving,
                1e-9,
                a,
                b,
                c);
    }

    @Test
    void aSecondMeterEarnsNoSecondEqualPart() {
        var second = new Position(
                new Position.Site("c2", "c", "c2"),
                kwh(3),
                kwh(0),
                new Position.Priced(PENCE),
                Position.Cleared.NOTHING,
                0,
                false);
        var trial = new Trial().period(null, home("a", -6, PENCE), home("b", 6, PENCE), home("c", 3, PENCE), second);

        assertEach(
                trial.settle("{'type': 'asset-allotment', 'by': 'equal', 'generator': {'meters': ['a']}}"),
                Statement::saving,
                1e-9,
                45,
                45);
        assertEach(trial.terms("{'savings': 'equal'}").settle(new MidMarket()), Statement::saving, 1e-9, 20, 20, 20);
    }

    @Test
    void theNetworkTariffRefundsOnlyTheFeesThatNetMeteringLeft() {
        var netted = new Rates(
                Price.of("15"),
                Price.of("15"),
                Trial.read("{'distributionFee': 5}", Charges.class),
                ExportRule.NET_METERING,
                BigDecimal.ZERO);

        assertTotals(
                new Trial()
                        .period(netted, 10)
                        .period(netted, -7)
                        .settle(
                                "{'type': 'community-network-tariff', 'breakpointsKw': [0], 'prices': [0, 0], 'costRule': 'bracket'}"),
                1e-9,
                45);
    }

    @Test
    void theNetworkTariffRefundsTheFeesOnSuppliedAndOnSharedEnergy() {
        var rates = new Rates(
                Price.ZERO,
                Price.ZERO,
                Trial.read("{'distributionFee': 5, 'sharedEnergyFee': 2}", Charges.class),
                ExportRule.PRICE,
                BigDecimal.ZERO);

        // The second home takes 3 kWh from the first and 4 from its supplier.
        assertEach(
                new Trial()
                        .period(rates, -3, 7)
                        .settle(
                                "{'type': 'community-network-tariff', 'breakpointsKw': [0], 'prices': [0, 0], 'costRule': 'bracket', 'energy': {'type': 'mid-market'}}"),
                statement -> Money.sum(Stream.ofNullable(statement.lines().get(LineKind.NETWORK_FEE_REFUND))
                        .map(Line::amount)),
                1e-9,
                0,
                -(4 * 5 + 3 * 2));
    }

    @Test
    void networkChargesCountTheExportThatWasSoldAsReserve() {
        var trial =
                new Trial().period(Rates.flat(Price.ZERO, Price.ZERO), -3, 7).withReserveExport(0, 2);

        // The joint load is 8 kW, in the band that costs 1 a kWh.
        assertTotals(
                trial.settle(
                        "{'type': 'community-network-tariff', 'breakpointsKw': [0, 10], 'prices': [0, 1, 4], 'costRule': 'all-units'}"),
                1e-9,
                -3,
                7);
        // The cable loses 0.01 · 8² kW for half an hour, which is split as -6 to 14.
        assertTotals(
                trial.settle("{'type': 'loss-sharing', 'lossPrice': 1, 'attribution': 'shapley'}"), 1e-9, -0.24, 0.56);
    }

    @Test
    void networkChargesStackButNoFeeIsRefundedTwice() {
        String banded =
                "{'type': 'community-network-tariff', 'breakpointsKw': [0], 'prices': [0, 1], 'costRule': 'bracket', 'energy': %s}";
        String losses = "{'type': 'loss-sharing', 'lossPrice': 1, 'energy': %s}".formatted(banded.formatted("null"));

        assertTotals(new Trial().period(Rates.flat(Price.ZERO, Price.ZERO), 4).settle(losses), 1e-9, 4 + 0.32);
        assertThatThrownBy(() -> Trial.read(banded.formatted(losses), SharingMethod.class))
                .hasMessageContaining("refund the same fees again");
    }

    @Test
    void aPlantDepreciatesOnlyInPeriodsWhenItIsThere() {
        var trial = new Trial().period(PENCE, 0, 0).period(null, home("b", 0, PENCE));

        assertTotals(
                trial.settle("{'type': 'marginal-contribution', 'generator': {'meters': ['a'], 'cost': 350400}}"),
                1e-9,
                1);
    }

    @Test
    void aDifferenceSaysWhatWasDueAndBilledAndNeedsALineThatChanged() {
        var billed = new Trial().period(PENCE, 1, 2).settle(new NoSharing()).statements();
        var due = new Trial().period(PENCE, 1, 3).settle(new NoSharing()).statements();
        due.put("a", new Statement(due.get("a").lines(), Money.of("99")));

        var differences = Statement.differences(due, billed);

        assertThat(differences).containsOnlyKeys("b");
        assertThat(Wording.ENGLISH.of(differences
                        .get("b")
                        .lines()
                        .get(LineKind.SUPPLIER_IMPORT)
                        .basis()))
                .isEqualTo("45.0000 is due in all, and 30.0000 was billed before.");
    }

    @Test
    void membersWhoKeepTheirSupplierAreBilledOnlyWhatIsSharedAndSaveTheSame() {
        var outcome = new Trial()
                .period(PENCE, -2, 6, 2)
                .terms("{'mode': 'shared-energy'}")
                .settle(new MidMarket());

        assertTotals(outcome, 1e-9, -20, 15, 5);
        assertEach(outcome, Statement::saving, 1e-9, 10, 7.5, 2.5);
    }

    @Test
    void whenTheCommunityLosesTheGuaranteeGoesAsFarAsItCanAndSaysSo() {
        var outcome = new Trial()
                .period(Rates.flat(Price.of("3"), Price.of("5")), -1, 1)
                .terms("{'noWorseOff': true}")
                .settle("{'type': 'sharing-key', 'key': 'pro-rata', 'price': 6}");

        assertEach(outcome, Statement::saving, 1e-9, 0, -2);
        assertThat(Wording.ENGLISH.of(outcome.notes()))
                .singleElement()
                .asString()
                .contains("pays 2.0000 more", "cannot be met");
    }
}
