package org.commonwatt.billing.core.sharing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.commonwatt.billing.core.sharing.Trial.assertEach;
import static org.commonwatt.billing.core.sharing.Trial.assertTotals;
import static org.commonwatt.billing.core.sharing.Trial.home;
import static org.commonwatt.billing.core.sharing.Trial.read;

import java.math.BigDecimal;
import java.util.function.Function;
import org.commonwatt.billing.core.settlement.Regime;
import org.commonwatt.billing.core.settlement.Revenue;
import org.commonwatt.billing.core.settlement.Statement;
import org.commonwatt.contracts.messages.Wording;
import org.commonwatt.kernel.Charges;
import org.commonwatt.kernel.ExportRule;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Rates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Herenčić (2022), with a thousand times the energy so that rounding a bill hides no digit. */
class HerencicExamplesTest {
    private static final Charges FEES = read(
            "{'distributionFee': 0.032, 'transmissionFee': 0.015, 'levy': 0.013, 'sharedEnergyFee': 0.032, 'vatRate': 0.13}",
            Charges.class);
    private static final Rates DAY =
            new Rates(Price.of("0.062"), Price.of("0.0558"), FEES, ExportRule.PRICE, BigDecimal.ZERO);

    private static Trial twoIntervals(Rates rates) {
        return new Trial().period(rates, -2000, 6000, 2000).period(rates, -6000, 1000, 2000);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'type': 'mid-market'}|114.750|57.375|57.375",
                "{'type': 'excess-missing-ratio'}|68.850|63.113|97.537",
                "{'type': 'excess-missing-ratio', 'over': 'billing-period'}|62.591|83.455|83.455"
            })
    void gainsAndRevenueUnderEachRule(String method, double first, double second, double third) {
        var outcome = twoIntervals(DAY).settle(method);

        assertEach(outcome, Statement::totalWithoutSharing, 1e-9, -446.4, 965.02, 551.44);
        assertEach(outcome, Statement::saving, 0.001, first, second, third);
        assertThat(outcome.revenue())
                .map(party -> party.party() + " " + party.withoutSharing() + " " + party.amount())
                .containsExactly(
                        "SUPPLIER 235.6 204.6", "TSO 165 90", "DSO 352 352", "SURCHARGE 143 78", "TAX 174.46 115.96");
    }

    /** Of 11 MWh imported and 8 exported, 5 coincide. Import costs 137.86 a MWh in all, energy 62, and the local fee 36.16. */
    @ParameterizedTest
    @CsvSource({
        "INDIVIDUAL_NET_BILLING,1020.46,352",
        "INDIVIDUAL_NET_METERING,413.58,96",
        "COLLECTIVE_NET_BILLING,641.16,192",
        "COLLECTIVE_NET_METERING,413.58,96",
        "LOCAL_TARIFF,821.96,352"
    })
    void theFiveRegimes(Regime regime, String membersPay, String dso) {
        var outcome =
                twoIntervals(regime.applyTo(DAY)).settle(regime.allowsSharing() ? new MidMarket() : new NoSharing());

        assertThat(outcome.unroundedTotal()).isEqualTo(Money.of(membersPay));
        assertThat(outcome.revenue())
                .filteredOn(party -> party.party() == Party.DSO)
                .map(Revenue::amount)
                .containsExactly(Money.of(dso));
    }

    @Test
    void netBillingPaysLessInAMonthOfMoreExportThanImport() {
        var rates = new Rates(
                Price.of("0.062"), Price.of("0.0558"), Charges.NONE, ExportRule.NET_BILLING, new BigDecimal("0.9"));

        assertTotals(
                new Trial().period(rates, 600, 1000).period(rates, -1000, -600).settle(new NoSharing()),
                1e-9,
                600 * 0.062 - 1000 * 0.03348,
                1000 * 0.062 - 600 * 0.0558);
    }

    @Test
    void aCheapTariffLosesUnlessGuaranteed() {
        Charges fee = read("{'sharedEnergyFee': 0.03616}", Charges.class);
        Function<String, Rates> at =
                price -> new Rates(Price.of(price), Price.of("0.0558"), fee, ExportRule.PRICE, BigDecimal.ZERO);
        var trial = new Trial()
                .period(
                        null,
                        home("a", 1000, at.apply("0.20")),
                        home("b", 1000, at.apply("0.10")),
                        home("c", -2000, at.apply("0.20")));

        assertEach(trial.settle(new MidMarket()), Statement::saving, 1e-9, 79.02, -20.98, 58.04);
        assertThat(Wording.ENGLISH.of(trial.settle(new MidMarket()).notes()))
                .singleElement()
                .asString()
                .contains("noWorseOff");
        double kept = 1 - 20.98 / (79.02 + 58.04);
        assertEach(
                trial.terms("{'noWorseOff': true}").settle(new MidMarket()),
                Statement::saving,
                1e-4,
                79.02 * kept,
                0,
                58.04 * kept);
    }
}
