package org.commonwatt.billing.core.settlement;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.Price;
import org.junit.jupiter.api.Test;

class PricedEnergyTest {

    @Test
    void agreesWithDecimalArithmeticAtEverySizeAndSign() {
        var random = new Random(4);
        var sums = new PricedEnergy(3);
        BigDecimal value = BigDecimal.ZERO;
        long energy = 0;
        for (int i = 0; i < 5000; i++) {
            var price = BigDecimal.valueOf(
                    random.nextLong(-9_999_999_999_999_999L, 9_999_999_999_999_999L) >> random.nextInt(54), 10);
            long milliwattHours = random.nextLong(1_000_000_000_000L) >> random.nextInt(41);
            sums.add(1, new Price(price), milliwattHours);
            value = value.add(price.multiply(BigDecimal.valueOf(milliwattHours, 6)));
            energy += milliwattHours;
        }

        assertThat(sums.take(1)).isEqualTo(new Line(energy, new Money(value), null));
        assertThat(List.of(sums.take(0), sums.take(1), sums.take(2))).containsOnly(new Line(0, Money.ZERO, null));
    }
}
