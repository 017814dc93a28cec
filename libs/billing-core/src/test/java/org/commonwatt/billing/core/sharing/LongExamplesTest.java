package org.commonwatt.billing.core.sharing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.commonwatt.billing.core.sharing.Trial.PENCE;
import static org.commonwatt.billing.core.sharing.Trial.assertEach;
import static org.commonwatt.billing.core.sharing.Trial.assertTotals;
import static org.commonwatt.billing.core.sharing.Trial.home;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.commonwatt.billing.core.settlement.Statement;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.Price;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Long et al. (2018), in pence. */
class LongExamplesTest {
    private static final String BATTERY = "{'capacityKwh': 4, 'maxKw': 4, 'efficiency': 0.9, 'maxCharge': 0.8}";
    private static final List<Price> CANDIDATES = IntStream.rangeClosed(0, 200)
            .mapToObj(step -> new Price(BigDecimal.valueOf(5L * step, 2)))
            .toList();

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
    void thePriceTable(String compensation, double ratio, double selling, double buying) {
        assertTotals(
                new Trial().period(PENCE, -ratio, 1).settle(new SupplyDemandRatio(Price.of(compensation))),
                0.0005,
                -selling * ratio,
                buying);
    }

    @Test
    void threeHomes() {
        var outcome = new Trial().period(PENCE, -1.5, 0.5, 2).settle(new SupplyDemandRatio(Price.of("4")));

        assertTotals(outcome, 1e-9, -16.0714, 6.2143, 24.8571);
        assertEach(outcome, Statement::totalWithoutSharing, 1e-9, -7.5, 7.5, 30);
    }

    @Test
    void aBatteryOwnerNeedsEnoughCompensation() {
        var trial =
                new Trial().period(PENCE, -1, 1).period(PENCE, 1, 1).terms("{'ownBatteries': {'a': " + BATTERY + "}}");
        var outcome = trial.settle(new SupplyDemandRatio(Price.of("4")));

        assertTotals(outcome, 1e-9, 6, 24);
        assertEach(outcome, Statement::totalWithoutSharing, 1e-9, 2.85, 30);
        assertThat(trial.search(CANDIDATES).best().compensation()).isEqualTo(Price.of("7.15"));
    }

    @Test
    void noCompensationSuitsTwoBatteryOwnersButTheGuaranteeDoes() {
        String batteries = "'ownBatteries': {'a': %s, 'b': %s}".formatted(BATTERY, BATTERY);
        var none = Position.Cleared.NOTHING;
        var trial = new Trial()
                .terms("{" + batteries + "}")
                .period(null, home("a", -1, PENCE, none, -1), home("b", 1, PENCE, none, -1), home("c", 0, PENCE))
                .period(
                        null,
                        home("a", 1.19, PENCE, none, 0.81),
                        home("b", -0.81, PENCE, none, 0.81),
                        home("c", 5, PENCE));

        var search = trial.search(CANDIDATES);

        assertEach(trial.settle(new NoSharing()), Statement::totalWithoutSharing, 1e-9, 5.7, 0, 75);
        assertThat(search.trials()).allSatisfy(tried -> {
            assertThat(tried.losers().contains("a"))
                    .isEqualTo(tried.compensation().compareTo(Price.of("7.08")) < 0);
            assertThat(tried.losers().contains("b"))
                    .isEqualTo(tried.compensation().compareTo(Price.of("6.72")) > 0);
        });
        assertThat(search.best().compensation()).isBetween(Price.of("6.72"), Price.of("7.08"));
        assertThat(trial.terms("{'noWorseOff': true, " + batteries + "}")
                        .settle(new SupplyDemandRatio(Price.of("7")))
                        .statements()
                        .values())
                .allSatisfy(statement -> assertThat(statement.saving()).isGreaterThanOrEqualTo(Money.ZERO));
    }
}
