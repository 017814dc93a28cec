package org.commonwatt.launcher.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.commonwatt.launcher.support.Fixtures.fields;

import java.util.stream.Stream;
import org.commonwatt.launcher.support.Api;
import org.commonwatt.launcher.support.Stack;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class OpenApiTest {
    private final Api anyone = Stack.ADMIN.as(null);
    private final JsonNode document = anyone.get("/v3/api-docs").ok();

    @Test
    void oneDocumentCoversAllFourServicesAndNothingInternal() {
        assertThat(document.path("paths").propertyNames())
                .contains(Stream.of("/imports", "/network-status", "/members/{member}/bills", "/tokens")
                        .map(path -> "/api/v1/communities/{community}" + path)
                        .toArray(String[]::new))
                .allMatch(path -> path.startsWith("/api/v1/"));
        assertThat(anyone.get("/swagger-ui/index.html").status()).isEqualTo(200);
        assertThat(anyone.get("/swagger-ui.html").status()).isEqualTo(302);
    }

    @Test
    void everyReferenceResolves() {
        assertThat(document.findValuesAsString("$ref"))
                .isNotEmpty()
                .allSatisfy(reference -> assertThat(
                                document.at(reference.substring(1)).isObject())
                        .as(reference)
                        .isTrue());
    }

    @Test
    void quantitiesAndNamesAreDescribedAsTheyAreSent() {
        JsonNode order = document.at("/components/schemas/OrderInput/properties");

        assertThat(fields(order, "kwh/type", "price/type", "side/enum/0", "side/enum/1"))
                .isEqualTo("number number buy sell");
        assertThat(fields(
                        document.at("/components/schemas"),
                        "Auction/properties/price/anyOf/1/type",
                        "SharingMethod/discriminator/mapping/mid-market",
                        "ReplayResult/type"))
                .isEqualTo("null #/components/schemas/MidMarket object");
        assertThat(document.findValues("parameters").stream()
                        .flatMap(JsonNode::valueStream)
                        .map(parameter -> fields(parameter, "name")))
                .contains("from")
                .noneMatch(name -> name.contains("."));
    }
}
