package org.commonwatt.metering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.commonwatt.metering.MeteringService.METERING;

import org.commonwatt.testing.Contract;
import org.commonwatt.testing.Inputs;
import org.junit.jupiter.api.Test;

class DescriptionsTest {
    @Test
    void everythingThatACallerSendsHasItsMeaningAndItsDefault() {
        assertThat(Inputs.unexplained(Contract.ofService(METERING.admin()))).isEmpty();
    }
}
