package org.commonwatt.systemtests.deployed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.commonwatt.systemtests.support.Stack;
import org.junit.jupiter.api.Test;

/** All of {@link ComposeIT} that needs no Docker. */
class FirstBillTest {
    @Test
    void aFileIsImportedAndBilled() {
        FirstBill.importAFileAndIssueABill(Stack.ADMIN);
    }

    @Test
    void testcontainersAcceptsTheComposeFileAndTheGatewaysAddressIsFound() throws IOException {
        Compose compose = Compose.read();

        assertThat(ComposeIT.containers(compose)).isNotNull();
        assertThat(ComposeIT.admin(compose).base()).hasToString("http://127.0.0.1:8080");
        assertThat(ComposeIT.admin(compose).token()).isNotBlank();
    }
}
