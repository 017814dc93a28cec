package org.commonwatt.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class ApportionmentTest {
    @Test
    void givesTheOddUnitsToTheLargestRemainders() {
        assertThat(Apportionment.split(1000, new long[] {100, 400, 900})).containsExactly(71, 286, 643);
    }

    @Test
    void breaksTiesByPosition() {
        assertThat(Apportionment.split(5, new long[] {0, 7, 7, 7})).containsExactly(0, 2, 2, 1);
    }

    @Property(seed = "1", tries = 300)
    void partsAddUpAndStayWithinOneOfTheExactShare(
            @ForAll @LongRange(max = 1L << 55) long total,
            @ForAll @Size(min = 1, max = 20) List<@LongRange(min = 1, max = 1L << 55) Long> weights) {
        long[] parts =
                Apportionment.split(total, weights.stream().mapToLong(w -> w).toArray());

        var sum = BigDecimal.valueOf(weights.stream().mapToLong(w -> w).sum());
        assertThat(Arrays.stream(parts).sum()).isEqualTo(total);
        for (int i = 0; i < parts.length; i++) {
            var exact = BigDecimal.valueOf(total)
                    .multiply(BigDecimal.valueOf(weights.get(i)))
                    .divide(sum, 30, RoundingMode.DOWN);
            assertThat(BigDecimal.valueOf(parts[i]).subtract(exact).abs()).isLessThan(BigDecimal.ONE);
        }
    }
}
