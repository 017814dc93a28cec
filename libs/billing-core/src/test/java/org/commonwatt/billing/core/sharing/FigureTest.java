package org.commonwatt.billing.core.sharing;

import static org.assertj.core.api.Assertions.assertThat;

import org.commonwatt.contracts.messages.Wording;
import org.commonwatt.kernel.Money;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FigureTest {

    @ParameterizedTest
    @CsvSource({"1.005, 1.01", "-2.675, -2.68", "1200, 1200.00", "0.004, 0.00", "-0.004, -0.00"})
    void halvesGoAwayFromZeroAndATinyNegativeFigureKeepsItsSign(String figure, String shown) {
        assertThat(Wording.ENGLISH.of(Figure.of(Double.parseDouble(figure), 2))).isEqualTo(shown);
        assertThat(Wording.ENGLISH.of(Figure.of(Money.of(figure), 2))).isEqualTo(shown);
    }
}
