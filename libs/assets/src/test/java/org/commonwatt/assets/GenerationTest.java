package org.commonwatt.assets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerationTest {

    @Test
    void norbusWindAndSun() {
        assertThat(new WindTurbine(1, null, 26.0).kw(7.716)).isCloseTo(0.5071, within(5e-5));
        assertThat(new WindTurbine(1, null, null).kw(7.716)).isCloseTo(0.7457, within(5e-5));
        assertThat(DoubleStream.of(2.3, 19.7)
                        .map(new WindTurbine(1, null, null)::kw)
                        .toArray())
                .containsOnly(0);
        assertThat(new SolarPlant(4, 900.0).kw(1800 / 3.6)).isCloseTo(2.2222, within(5e-5));
    }

    @ParameterizedTest
    @CsvSource({"1600,0.0886", "1700,0.0932", "1900,0.1025"})
    void paladinsLevelisedCost(double capex, double perKwh) {
        assertThat(new LevelisedCost(capex, null, null, null, null, null).perKwh())
                .isCloseTo(perKwh, within(5e-5));
    }
}
