package org.commonwatt.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpreadTest {
    @ParameterizedTest
    @CsvSource({"40 10 40 10,0.3,15,1.6,15", "20 20 30 30,0.1,5,1.2,5", "7 7 7,0,0,1,0", "-30 5 10 11,,3,,16.897"})
    void reijndersProfiles(
            String profile, Double gini, double medianDeviation, Double peakToAverage, double standardDeviation) {
        Spread spread = Spread.of(Stream.of(profile.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray());

        assertThat(Arrays.asList(spread.gini(), spread.medianDeviation(), spread.peakToAverage()))
                .containsExactly(gini, medianDeviation, peakToAverage);
        assertThat(spread.standardDeviation()).isCloseTo(standardDeviation, within(5e-4));
    }
}
