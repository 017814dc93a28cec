package org.commonwatt.market.households;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.commonwatt.kernel.LoadBands;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrafficLightTest {
    @ParameterizedTest
    @CsvSource({
        "-50,RED,USE_MORE",
        "-30,YELLOW,USE_MORE",
        "-10,GREEN,AS_YOU_LIKE",
        "18.75,GREEN,AS_YOU_LIKE",
        "20,YELLOW,AVOID_MORE",
        "32,RED,USE_LESS"
    })
    void threeColoursStandForThePilotsSixBands(BigDecimal kw, TrafficLight.Colour colour, TrafficLight.Advice advice) {
        assertThat(TrafficLight.of(kw, LoadBands.pilotFor(47), TrafficLight.Colour.GREEN))
                .isEqualTo(new TrafficLight(colour, advice));
    }

    @Test
    void aStrainedNetworkIsNeverGreen() {
        assertThat(TrafficLight.of(BigDecimal.valueOf(-10), LoadBands.PILOT, TrafficLight.Colour.YELLOW))
                .isEqualTo(new TrafficLight(TrafficLight.Colour.YELLOW, TrafficLight.Advice.USE_MORE));
    }
}
