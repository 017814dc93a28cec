package org.commonwatt.systemtests.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.commonwatt.testing.Fixtures.fields;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.commonwatt.systemtests.support.Stack;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Contract;
import org.commonwatt.testing.DocumentedCodes;
import org.commonwatt.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class OpenApiTest {
    private final Api anyone = Stack.ADMIN.as(null);
    private final JsonNode document = anyone.get("/v3/api-docs").ok();

    @Test
    void oneDocumentCoversAllFourServicesAndNothingInternal() {
        assertThat(document.path("paths").propertyNames())
                .contains(Stream.of("/imports", "/network-status", "/members/{member}/bills", "/tokens")
                        .map(path -> "/api/v1/communities/{community}" + path)
                        .toArray(String[]::new))
                .allMatch(path -> path.startsWith("/api/v1/") || path.startsWith("/auth/"));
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

    @Test
    void everyNumberStatesItsUnit() {
        Stream<Map.Entry<String, JsonNode>> parameters = document.path("paths").findValues("parameters").stream()
                .flatMap(JsonNode::valueStream)
                .map(parameter -> Map.entry(parameter.path("name").asString(""), parameter));
        List<Map.Entry<String, JsonNode>> numbers = Stream.concat(schemaFields(), parameters)
                .filter(field -> field.getValue().toString().matches(".*\"type\":[^:]*\"(number|integer)\".*"))
                .toList();

        assertThat(numbers).extracting(Map.Entry::getKey).contains("limit", "SharingKey.shares", "Auction.price");
        assertThat(numbers)
                .filteredOn(number -> !number.getValue().has("x-unit"))
                .extracting(Map.Entry::getKey)
                .as(
                        "numbers with no unit; end the name with it, or list it in its service's openapi/SERVICE/units.json")
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Auction.price | currency/kWh",
                "Bill.saving | currency",
                "LoadBands.prices | currency/kWh",
                "ReplayResult.curtailedKwhByMeter | kWh",
                "HeatingInput.gridKgPerKwh | kg/kWh",
                "ReserveContract.availabilityPrice | currency/kW an hour",
                "Storage.wearCost | currency/kWh",
                "ControlRun.wearCost | currency",
                "OperatingEnvelope.importWatts | W",
                "Battery.minCharge | ratio"
            })
    void aUnitFollowsTheMeaningWhereNameOrTypeWouldMislead(String field, String unit) {
        JsonNode schema = document.at("/components/schemas/" + field.replace(".", "/properties/"));

        assertThat(fields(schema, "x-unit")).isEqualTo(unit);
        assertThat(fields(schema, "description")).endsWith("Unit: " + unit + ".");
    }

    @ParameterizedTest
    @CsvSource({
        "libs/platform, shared",
        "metering-service, metering",
        "market-service, market",
        "billing-service, billing",
        "gateway, gateway"
    })
    void theTablesOfUnitsNameNoFieldThatHasGone(String module, String folder) {
        Stream<String> qualified = Api.JSON
                .readTree(Project.ROOT.resolve(module + "/src/main/resources/openapi/" + folder + "/units.json"))
                .valueStream()
                .flatMap(JsonNode::valueStream)
                .map(JsonNode::asString)
                .filter(entry -> entry.contains("."));

        assertThat(qualified).isSubsetOf(schemaFields().map(Map.Entry::getKey).toList());
    }

    @Test
    void aFieldKeepsItsOwnDescriptionBesideThatOfItsType() {
        assertThat(fields(document, "components/schemas/TimeBand/properties/importPrice/description"))
                .startsWith("What the supplier charges")
                .endsWith("Up to ten decimals. Unit: currency/kWh.");
    }

    @Test
    void everyDefaultStandsOnItsFieldAndIsAValueOfIt() {
        List<JsonNode> stated = document.findParents("default");

        assertThat(document.at("/components/schemas/Battery/properties/efficiency/default")
                        .decimalValue())
                .isEqualByComparingTo("0.85");
        assertThat(document.findParents("anyOf"))
                .allSatisfy(field -> assertThat(field.path("default")).isEqualTo(field.at("/anyOf/0/default")));
        assertThat(stated)
                .filteredOn(schema -> !schema.has("anyOf"))
                .isNotEmpty()
                .allSatisfy(schema -> {
                    JsonNode value = schema.path("default");
                    assertThat(value.getNodeType().name())
                            .isEqualToIgnoringCase(
                                    schema.path("type").asString().replace("integer", "number"));
                    schema.optional("enum")
                            .ifPresent(constants ->
                                    assertThat(constants.valueStream()).contains(value));
                });
    }

    @Test
    void operationIdsAreTheHandlersOwnNames() {
        // springdoc numbers handlers of one name in whatever order it finds them.
        assertThat(document.findValuesAsString("operationId"))
                .doesNotHaveDuplicates()
                .allMatch(id -> id.matches("[a-zA-Z]+"));
    }

    @Test
    void eachCodeHasOneStatus() {
        Contract contract = new Contract(document);
        Set<String> problems = new TreeSet<>();
        for (Contract.Route route : contract.routes()) {
            route.operation()
                    .path("responses")
                    .forEachEntry((status, response) -> contract.resolve(response)
                            .path("x-codes")
                            .forEach(code -> problems.add(status + " " + code.asString())));
            route.operation()
                    .path("x-job-codes")
                    .forEachEntry(
                            (status, codes) -> codes.forEach(code -> problems.add(status + " " + code.asString())));
        }

        assertThat(problems).contains("409 gate-closed", "422 no-solution", "429 too-many-jobs");
        assertThat(problems.stream().map(problem -> problem.substring(4))).doesNotHaveDuplicates();
    }

    @Test
    void aProblemThatIsNotListedFailsATest() {
        Api api = Stack.ADMIN.newCommunity("UTC");
        Api.Answer missing = api.get("/tariffs/none");
        Api.Answer accepted = api.post("/auction-replays", "{'from': '2024-05-01', 'to': '2024-05-02'}");
        Api.assertProblem(api.problem(accepted), "readings-missing");
        String job = accepted.headers().firstValue("Location").orElseThrow();
        var codes = new DocumentedCodes(new Contract(document));
        codes.check("POST", "/api/v1/communities/c/solar-trainings", accepted);

        assertThatThrownBy(() -> codes.check("GET", "/api/v1/communities/c/members/none", missing))
                .hasMessageContainingAll("/members/{member}", "tariff-not-found");
        assertThatThrownBy(() -> codes.check("GET", job, api.get(job)))
                .hasMessageContainingAll("/solar-trainings", "readings-missing");
    }

    private Stream<Map.Entry<String, JsonNode>> schemaFields() {
        return document.at("/components/schemas")
                .propertyStream()
                .flatMap(schema -> schema.getValue().findValues("properties").stream()
                        .flatMap(JsonNode::propertyStream)
                        .map(field -> Map.entry(schema.getKey() + "." + field.getKey(), field.getValue())));
    }
}
