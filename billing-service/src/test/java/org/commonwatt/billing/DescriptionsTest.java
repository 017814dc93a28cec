package org.commonwatt.billing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.commonwatt.billing.BillingService.BILLING;

import org.commonwatt.testing.Contract;
import org.commonwatt.testing.Inputs;
import org.junit.jupiter.api.Test;

class DescriptionsTest {

    @Test
    void allThatCallersSendHasItsMeaningAndItsDefault() {
        assertThat(Inputs.unexplained(Contract.ofService(BILLING.admin()))).isEmpty();
    }
}
