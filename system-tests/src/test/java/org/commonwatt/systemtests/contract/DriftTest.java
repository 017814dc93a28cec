package org.commonwatt.systemtests.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.commonwatt.platform.Service;
import org.commonwatt.systemtests.support.Stack;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Contract;
import org.commonwatt.testing.Project;
import org.junit.jupiter.api.Test;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Holds the two generated files to what the services serve, and writes them if {@code -Dopenapi.write} is given. */
class DriftTest {
    private static final Path ROUTE_TABLE = Project.ROOT.resolve("gateway/src/main/resources/routes.json");

    @Test
    void theCommittedDocumentIsTheOneThatIsServed() throws IOException {
        assertCurrent(Contract.FILE, Contract.served(Stack.ADMIN).root());
    }

    @Test
    void theGatewaysRouteTableListsEachServicesPaths() throws IOException {
        ObjectNode table = Api.JSON.createObjectNode();
        for (Service service : Service.values()) {
            Contract own = Contract.ofService(Stack.ADMIN.at(Stack.SERVICES.url(service)));
            own.root().path("paths").propertyNames().stream().sorted().forEach(table.putArray(service.id())::add);
        }

        assertCurrent(ROUTE_TABLE, table);
    }

    private static void assertCurrent(Path file, JsonNode content) throws IOException {
        var lines = new DefaultIndenter("  ", "\n");
        var layout = new DefaultPrettyPrinter(
                        Separators.createDefaultInstance().withObjectNameValueSpacing(Separators.Spacing.AFTER))
                .withObjectIndenter(lines)
                .withArrayIndenter(lines);
        String served = Api.JSON.writer().with(layout).writeValueAsString(content) + "\n";
        if (Boolean.getBoolean("openapi.write")) {
            Files.writeString(file, served);
        }

        int line =
                1 + Arrays.mismatch(served.split("\n"), Files.readString(file).split("\n"));

        assertThat(line)
                .withFailMessage(
                        "%s differs from what is served, from line %d. Regenerate it with%n  %s",
                        Project.ROOT.relativize(file), line, Contract.REGENERATE)
                .isZero();
    }
}
