package org.commonwatt.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.commonwatt.market.MarketService.MARKET;

import org.commonwatt.testing.Contract;
import org.commonwatt.testing.Inputs;
import org.junit.jupiter.api.Test;

class InputsTest {
    @Test
    void everythingThatACallerSendsHasItsMeaningAndDefault() {
        assertThat(Inputs.unexplained(Contract.ofService(MARKET.admin()))).isEmpty();
    }
}
