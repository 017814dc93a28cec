package org.commonwatt.billing.settlement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import java.util.stream.IntStream;
import org.commonwatt.billing.sharing.AuctionSettlement;
import org.commonwatt.billing.sharing.LineKind;
import org.commonwatt.billing.sharing.MidMarket;
import org.commonwatt.billing.sharing.NoSharing;
import org.commonwatt.billing.sharing.Position;
import org.commonwatt.billing.sharing.Positions;
import org.commonwatt.billing.sharing.Share;
import org.commonwatt.billing.sharing.SharingMethod;
import org.commonwatt.billing.sharing.SupplyDemandRatio;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.GridPrices;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.Price;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkedExamplesTest {
    private static final GridPrices PENCE = new GridPrices(Price.of("15"), Price.of("5"));

    private static Position net(String kwh, GridPrices grid) {
        var net = new BigDecimal(kwh);
        return new Position(
                Energy.ofKwh(net.max(BigDecimal.ZERO)),
                Energy.ofKwh(net.negate().max(BigDecimal.ZERO)),
                grid);
    }

    /** In a currency with four decimals, to compare with published figures. */
    private static List<Statement> settle(SharingMethod method, Price auctionPrice, Position... positions) {
        var settlement = new Settlement(method);
        settlement.add(
                IntStream.range(0, positions.length).mapToObj(i -> "m" + i).toList(),
                new Positions(List.of(positions), auctionPrice));
        return List.copyOf(settlement.statements(Currency.getInstance("CLF")).values());
    }

    private static void assertTotals(List<Statement> statements, double tolerance, double... expected) {
        assertThat(statements.stream()
                        .mapToDouble(statement -> statement.total().amount().doubleValue())
                        .toArray())
                .containsExactly(expected, within(tolerance));
    }

    /** Long's selling and buying prices for an import price of 15 and an export price of 5. */
    @ParameterizedTest
    @CsvSource({
        "0,0.25,10,13.75",
        "0,0.5,7.5,11.25",
        "0,1,5,5",
        "0,4,5,5",
        "4,0.25,12.857,14.464",
        "4,0.5,11.25,13.125",
        "4,1,9,9",
        "4,2,7,9",
        "4,4,6,9",
        "10,0.5,15,15",
        "10,2,10,15",
        "10,4,7.5,15",
        "99,2,10,15"
    })
    void supplyDemandRatioMeetsItsPriceTable(String compensation, double ratio, double selling, double buying) {
        assertTotals(
                settle(new SupplyDemandRatio(Price.of(compensation)), null, net("-" + ratio, PENCE), net("1", PENCE)),
                0.0005,
                -selling * ratio,
                buying);
    }

    @Test
    void supplyDemandRatioMeetsItsThreeHomeExample() {
        var statements = settle(
                new SupplyDemandRatio(Price.of("4")), null, net("-1.5", PENCE), net("0.5", PENCE), net("2", PENCE));

        assertTotals(statements, 1e-9, -16.0714, 6.2143, 24.8571);
        assertThat(statements)
                .extracting(Statement::totalWithoutSharing)
                .containsExactly(Money.of("-7.5"), Money.of("7.5"), Money.of("30"));
    }

    @Test
    void midMarketGivesEachSideHalfTheGain() {
        assertTotals(
                settle(new MidMarket(), null, net("-2", PENCE), net("6", PENCE), net("2", PENCE)),
                1e-9,
                -20,
                82.5,
                27.5);
    }

    @Test
    void midMarketWeightsUnequalTariffsByEnergy() {
        var dear = new GridPrices(Price.of("27"), Price.of("5"));

        // The mean import price is (3·15 + 27) / 4 = 18, so shared energy costs 11.5.
        assertTotals(
                settle(new MidMarket(), null, net("-4", PENCE), net("3", PENCE), net("1", dear)),
                1e-9,
                -46,
                34.5,
                11.5);
    }

    @Test
    void nothingIsSharedWhenExportEarnsMoreThanImportCosts() {
        var upsideDown = new GridPrices(Price.of("-2"), Price.of("5"));

        assertTotals(settle(new MidMarket(), null, net("-1", upsideDown), net("1", upsideDown)), 1e-9, -5, -2);
    }

    @Test
    void aTradeStandsAsFarAsBothMetersDeliveredAndTheRestIsSharedOrCharged() {
        var shortSeller = new Position(Energy.ZERO, Energy.ofKwh("2"), PENCE, Energy.ZERO, Energy.ofKwh("4"));
        var bigBuyer = new Position(Energy.ofKwh("3"), Energy.ZERO, PENCE, Energy.ofKwh("3"), Energy.ZERO);
        var smallBuyer = new Position(Energy.ofKwh("1"), Energy.ZERO, PENCE, Energy.ofKwh("1"), Energy.ZERO);

        var statements = settle(
                new AuctionSettlement(null, Price.of("3")),
                Price.of("8"),
                shortSeller,
                bigBuyer,
                smallBuyer,
                net("-1", PENCE));

        // 2 kWh stand at 8, cut 3:1. The fourth home's 1 kWh is shared at 10, and 1 kWh comes from the supplier at 15.
        assertTotals(statements, 1e-9, -16 + 6, 12 + 7.5 + 11.25, 4 + 2.5 + 3.75, -10);
        assertThat(statements.get(0).lines()).containsEntry(LineKind.IMBALANCE, new Line(2_000_000, Money.of("6")));
    }

    @Test
    void moneyIsRoundedOncePerLineAndNotPerPeriod() {
        var settlement = new Settlement(new NoSharing());
        for (int period = 0; period < 1000; period++) {
            settlement.add(
                    List.of("m"),
                    new Positions(List.of(net("0.013", new GridPrices(Price.of("0.2737"), Price.ZERO))), null));
        }

        assertThat(settlement.statements(Currency.getInstance("GBP")).get("m").total())
                .hasToString("3.56");
    }

    @Test
    void aMethodThatDoesNotBalanceIsRefused() {
        SharingMethod oneSided =
                positions -> List.of(Share.at(Price.of("1"), 0, LineKind.COMMUNITY_IMPORT, Energy.ofKwh("1")));

        assertThatThrownBy(() -> settle(oneSided, null, net("1", PENCE))).isInstanceOf(UnbalancedException.class);
    }
}
