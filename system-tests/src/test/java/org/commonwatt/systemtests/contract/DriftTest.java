package org.commonwatt.systemtests.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import org.commonwatt.systemtests.support.Stack;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Contract;
import org.junit.jupiter.api.Test;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

class DriftTest {
    @Test
    void theCommittedDocumentIsTheOneThatIsServed() throws IOException {
        var lines = new DefaultIndenter("  ", "\n");
        var layout = new DefaultPrettyPrinter(
                        Separators.createDefaultInstance().withObjectNameValueSpacing(Separators.Spacing.AFTER))
                .withObjectIndenter(lines)
                .withArrayIndenter(lines);
        String served = Api.JSON
                        .writer()
                        .with(layout)
                        .writeValueAsString(Contract.served(Stack.ADMIN).root()) + "\n";
        if (Boolean.getBoolean("openapi.write")) {
            Files.writeString(Contract.FILE, served);
        }

        int line = 1
                + Arrays.mismatch(
                        served.split("\n"), Files.readString(Contract.FILE).split("\n"));

        assertThat(line)
                .withFailMessage(
                        "docs/openapi.json differs from what is served, from line %d. Regenerate it with%n  %s",
                        line, Contract.REGENERATE)
                .isZero();
    }
}
