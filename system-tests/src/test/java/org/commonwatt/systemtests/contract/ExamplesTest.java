package org.commonwatt.systemtests.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.commonwatt.systemtests.support.Stack;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Contract;
import org.commonwatt.testing.Contract.Route;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The examples tell of one community. They are in each service's {@code openapi/SERVICE/requests.json} and {@code answers.json}. */
class ExamplesTest {
    /** What other examples build on. Then come all reads, the other writes, and last the deletions. */
    private static final List<String> FIRST = List.of("""
        putCommunity putMember putMeter importMembers putTariff putPriceSeries putMapping putNetwork importWeather
        pushWeather importReadings listHeldReadings decideHeldReading replayAuctions draftRun issueRun listMemberBills
        putBillingSettings putBillingDetails putPayment putPaymentOrder sendReadings putAsset sendTelemetry
        putInstruction putOrder cancelOrder clearAuction putReserveContract createToken createAdminToken putAccount
            createPasswordLink setPassword
        """.strip().split("\\s+"));

    private static final String JSON_SCHEMA = "/content/application~1json/schema";

    private final Contract contract = Contract.served(Stack.ADMIN);
    private final Mismatches mismatches = new Mismatches();
    private final Map<String, String> givenIds = new HashMap<>();

    /** By route, the real secret that takes the place of the crossed-out one in its example. */
    private final Map<String, String> secrets = new HashMap<>();

    @Test
    void everyRouteHasExamplesThatFitTheirSchemas() {
        for (Route route : contract.routes()) {
            contract.parameters(route)
                    .filter(parameter -> parameter.path("required").asBoolean(false))
                    .forEach(parameter ->
                            checkExample(route + " " + parameter.path("name"), parameter, parameter.path("schema")));
            route.operation()
                    .at("/requestBody/content")
                    .forEach(content -> checkExample(route + " body", content, content.path("schema")));
            Stream.concat(
                            route.operation()
                                    .path("responses")
                                    .valueStream()
                                    .flatMap(response -> contract.resolve(response)
                                            .path("content")
                                            .propertyStream())
                                    .filter(content -> content.getKey().endsWith("json"))
                                    .map(content -> content.getValue().path("schema")),
                            route.operation().optional("x-job-result").stream())
                    .forEach(schema -> checkExample(route + " " + schema, contract.resolve(schema), schema));
        }

        assertThat(mismatches.found()).isEmpty();
    }

    @Test
    void theProductAcceptsEveryExampleAndAnswersAsDocumented() {
        List<String> refusals = new ArrayList<>();
        for (Route route :
                contract.routes().stream().sorted(comparing(ExamplesTest::turn)).toList()) {
            if (route.id().equals("eraseMember")) {
                Stack.ADMIN
                        .in("mill-lane")
                        .put("/members/house-9", "{'name': 'Moved away', 'to': '2024-01-01'}")
                        .ok();
                givenIds.put("member", "house-9");
            }
            Api.Answer answer = send(route);
            JsonNode response = contract.response(route, answer.status());
            if (answer.status() >= 400 || response.isMissingNode()) {
                refusals.add(route.id() + " " + answer.status() + " " + answer.body());
                continue;
            }
            if (!response.at(JSON_SCHEMA).isMissingNode()) {
                mismatches.check(route.id(), answer.body(), new Shape(contract, response.at(JSON_SCHEMA)));
            }
            if (answer.status() == 202) {
                finishJob(route, answer);
            }
            keepIds(route, answer.body());
        }

        assertThat(refusals).isEmpty();
        assertThat(mismatches.found()).isEmpty();
    }

    private void checkExample(String where, JsonNode holder, JsonNode schema) {
        assertThat(holder.has("example")).as("%s has an example", where).isTrue();
        mismatches.check(where, holder.path("example"), new Shape(contract, schema));
    }

    private static int turn(Route route) {
        if (FIRST.contains(route.id())) {
            return FIRST.indexOf(route.id()) - FIRST.size();
        }
        if (route.id().equals("eraseMember")) {
            return 3;
        }
        if (route.method().equals("DELETE") || route.id().equals("withdrawImport")) {
            return 2;
        }
        return route.method().equals("GET") ? 0 : 1;
    }

    private Api.Answer send(Route route) {
        String path = route.path();
        StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        List<String> headers = new ArrayList<>();
        for (JsonNode parameter :
                contract.parameters(route).filter(one -> one.has("example")).toList()) {
            String name = parameter.path("name").asString();
            String value = givenIds.getOrDefault(
                    route.id(),
                    givenIds.getOrDefault(name, parameter.path("example").asString()));
            if (parameter.path("in").asString().equals("path")) {
                path = path.replace("{" + name + "}", value);
            } else if (parameter.path("in").asString().equals("header")) {
                headers.addAll(List.of(name, value));
            } else {
                query.add(name + "=" + value);
            }
        }
        JsonNode content = route.operation().at("/requestBody/content");
        if (content.isEmpty()) {
            return Stack.ADMIN.send(route.method(), path + query, null, headers.toArray(String[]::new));
        }
        String type = content.propertyNames().iterator().next();
        JsonNode example = content.path(type).path("example");
        String body = example.isString() ? example.asString() : example.toString();
        if (secrets.containsKey(route.id())) {
            body = body.replaceFirst("(cw_)?x{43}", secrets.get(route.id()));
        }
        headers.addAll(List.of("Content-Type", type));
        return Stack.ADMIN.send(route.method(), path + query, body.getBytes(UTF_8), headers.toArray(String[]::new));
    }

    private void finishJob(Route route, Api.Answer accepted) {
        if (route.id().equals("trainSolarModel")) {
            // The example community has an hour of readings.
            Api.assertProblem(Stack.ADMIN.problem(accepted), "too-little-data");
        } else {
            Shape result = new Shape(contract, route.operation().path("x-job-result"));
            mismatches.check(route.id() + " result", Stack.ADMIN.result(accepted), result);
        }
    }

    /** Ids that the product chooses take the place of the examples, by the name of the parameter or of its one route. */
    private void keepIds(Route route, JsonNode answer) {
        String id = (answer.has("items") ? answer.at("/items/0") : answer)
                .path("id")
                .asString("");
        switch (route.id()) {
            case "importReadings" -> givenIds.putAll(Map.of("job", id, "importId", id));
            case "listHeldReadings" -> givenIds.put("id", id);
            case "draftRun" -> givenIds.put("run", id);
            case "listMemberBills" -> givenIds.put("bill", id);
            case "createToken" -> {
                givenIds.put("token", id);
                secrets.put("signInWithToken", answer.path("token").asString());
            }
            case "createPasswordLink" ->
                secrets.put("setPassword", answer.path("path").asString().replace("/#/password/", ""));
            case "createAdminToken" -> givenIds.put("revokeAdminToken", id);
            default -> {}
        }
    }
}
