package org.commonwatt.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.util.Currency;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantitiesTest {
    @ParameterizedTest
    @CsvSource({
        "0.241,241000",
        "0.30000000000000004,300000",
        "0.0000005,0",
        "0.0000015,2",
        "1e-999999999,0",
        "0E+999999999,0"
    })
    void readsKwhToTheNearestMilliwattHour(String kwh, long milliwattHours) {
        assertThat(Energy.ofKwh(kwh).milliwattHours()).isEqualTo(milliwattHours);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-0.001", "1000000.1", "1e999999999"})
    void refusesEnergyOutOfRange(String kwh) {
        assertThatThrownBy(() -> Energy.ofKwh(kwh)).hasMessageStartingWith("energy must");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.00000000001", "1e999999999", "1e-999999999"})
    void refusesPricesOutOfRange(String price) {
        assertThatThrownBy(() -> Price.of(price)).hasMessageStartingWith("a price");
    }

    @Test
    void valuesEnergyWithoutRounding() {
        assertThat(Price.of("0.2737").times(Energy.ofKwh("0.000241"))).isEqualTo(Money.of("0.0000659617"));
    }

    @ParameterizedTest
    @CsvSource({"1.005,GBP,1.01", "-1.005,GBP,-1.01", "1.0049,EUR,1.00", "12.5,JPY,13", "1.2345,KWD,1.235"})
    void roundsToTheCurrencysMinorUnit(String exact, String currency, String payable) {
        assertThat(Money.of(exact).rounded(Currency.getInstance(currency))).hasToString(payable);
    }

    @Test
    void convertsBetweenPowerAndEnergy() {
        var halfHour = new SettlementPeriod(Instant.EPOCH, Duration.ofMinutes(30));

        assertThat(halfHour.energyAt(1500)).isEqualTo(Energy.ofKwh("0.75"));
        assertThat(halfHour.watts(-750_000)).isCloseTo(-1500, within(1e-9));
    }
}
