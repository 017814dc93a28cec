package org.commonwatt.billing.core.sharing;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.commonwatt.billing.core.sharing.Trial.assertTotals;

import org.commonwatt.billing.core.settlement.Settlement;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Rates;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** At a price of 1000 a kWh and with a free supplier, a bill is the watt-hours received. */
class SharingKeyTest {
    private static final String SHARES = "'shares': {'a': 0.5, 'b': 0.3, 'c': 0.2}";

    private static Settlement.Outcome allocate(String key) {
        return new Trial()
                .period(Rates.flat(Price.ZERO, Price.ZERO), 0.1, 0.4, 0.9, -0.6, -0.4)
                .settle("{'type': 'sharing-key', 'price': 1000, " + key.replace("SHARES", SHARES) + "}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'key': 'fixed', SHARES|100|300|200", "'key': 'equal'|100|333.333|333.333",
                        "'key': 'pro-rata'|71.429|285.714|642.857",
                "'key': 'fixed', 'rounds': 2, SHARES|100|400|360", "'key': 'repeated', SHARES|100|400|500",
                        "'key': 'hybrid', SHARES|100|350|550",
                "'key': 'pro-rata', 'participation': {'c': 0.5}|100|400|450",
                        "'key': 'fixed', 'shares': {'b': 0.1, 'c': 0.3}|0|100|300"
            })
    void eachKeyAllocatesAndCreditsProducersByTheirGeneration(String key, double a, double b, double c) {
        assertTotals(allocate(key), 0.0015, a, b, c, -0.6 * (a + b + c), -0.4 * (a + b + c));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'key': 'fixed'|need shares",
                "'key': 'fixed', 'shares': {'a': 50}|from 0 to 1",
                "'key': 'fixed', 'shares': {'a': 0.6, 'b': 0.6}|at most 1"
            })
    void aKeyThatCannotBeMeantIsRefused(String key, String objection) {
        assertThatThrownBy(() -> allocate(key)).hasMessageContaining(objection);
    }
}
