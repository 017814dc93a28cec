package org.commonwatt.systemtests.contract;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.commonwatt.testing.Contract;
import org.commonwatt.testing.Contract.Route;
import tools.jackson.databind.JsonNode;

/** What would break a client of one document under another. openapi-diff 2.1.7 sees no change of type in OpenAPI 3.1. */
final class Breaks {
    private enum Way {
        SENT,
        RECEIVED
    }

    private record Comparison(JsonNode old, JsonNode now, Way way) {}

    private final Set<Comparison> compared = new HashSet<>();
    private final List<String> found = new ArrayList<>();
    private final Contract before;
    private final Contract after;

    private Breaks(Contract before, Contract after) {
        this.before = before;
        this.after = after;
    }

    static List<String> between(Contract before, Contract after) {
        Breaks breaks = new Breaks(before, after);
        Map<String, Route> routes = routes(after);
        breaks.pairs("", routes(before), routes, (name, old) -> breaks.route(old, routes.get(name)));
        return breaks.found;
    }

    private void route(Route old, Route now) {
        String where = old.id();
        note(!where.equals(now.id()), where + " is renamed " + now.id());
        Map<String, JsonNode> oldParameters = parameters(before, old);
        Map<String, JsonNode> parameters = parameters(after, now);
        pairs(where + " ", oldParameters, parameters, (name, parameter) -> {
            same(
                    where + " " + name,
                    "x-unit",
                    parameter.path("x-unit"),
                    parameters.get(name).path("x-unit"));
            schemas(
                    where + " " + name,
                    parameter.path("schema"),
                    parameters.get(name).path("schema"),
                    Way.SENT);
        });
        parameters.forEach((name, parameter) -> note(
                isRequired(parameter) && !(oldParameters.containsKey(name) && isRequired(oldParameters.get(name))),
                where + " " + name + " is now required"));

        JsonNode oldBody = old.operation().path("requestBody");
        JsonNode body = now.operation().path("requestBody");
        note(isRequired(body) && !isRequired(oldBody), where + " body is now required");
        content(where + " body", oldBody, body, Way.SENT);

        for (String status : old.operation().path("responses").propertyNames()) {
            JsonNode response = after.response(now, status);
            if (response.isMissingNode()) {
                // No client breaks because a problem no longer occurs.
                note(status.compareTo("400") < 0, where + " " + status + " is gone");
            } else {
                content(where + " " + status, before.response(old, status), response, Way.RECEIVED);
            }
        }
        schemas(
                where + " result",
                old.operation().path("x-job-result"),
                now.operation().path("x-job-result"),
                Way.RECEIVED);
    }

    private void content(String where, JsonNode old, JsonNode now, Way way) {
        old.path("content").forEachEntry((type, content) -> {
            if (now.path("content").has(type)) {
                schemas(
                        where,
                        content.path("schema"),
                        now.path("content").path(type).path("schema"),
                        way);
            } else {
                found.add(where + " " + type + " is gone");
            }
        });
    }

    private void schemas(String where, JsonNode old, JsonNode now, Way way) {
        shapes(where, new Shape(before, old), new Shape(after, now), way);
    }

    private void shapes(String where, Shape old, Shape now, Way way) {
        // Sharing methods hold one another, and most schemas serve many routes.
        Comparison comparison = new Comparison(old.schema(), now.schema(), way);
        if (old.schema().isMissingNode() || !compared.add(comparison)) {
            return;
        }
        if (!old.type().equals(now.type())) {
            found.add(where + " changes from " + old.type() + " to " + now.type());
            return;
        }
        List.of("format", "x-unit").forEach(keyword -> same(where, keyword, old.get(keyword), now.get(keyword)));
        old.constants().forEach(value -> note(!now.constants().contains(value), where + " " + value + " is gone"));
        if (way == Way.SENT) {
            narrowing(where, old, now);
        } else {
            note(now.isNullable() && !old.isNullable(), where + " may now be null");
        }
        pairs(
                where + ".",
                old.fields(),
                now.fields(),
                (name, field) -> shapes(where + "." + name, field, now.fields().get(name), way));
        pairs(
                where + ":",
                old.subtypes(),
                now.subtypes(),
                (name, type) -> shapes(where + ":" + name, type, now.subtypes().get(name), way));
        List.of("items", "additionalProperties")
                .forEach(keyword -> shapes(where + "[]", old.inner(keyword), now.inner(keyword), way));
    }

    private void narrowing(String where, Shape old, Shape now) {
        note(old.isNullable() && !now.isNullable(), where + " may no longer be null");
        note(old.constants().isEmpty() && !now.constants().isEmpty(), where + " now takes only " + now.constants());
        now.required().forEach(name -> note(!old.required().contains(name), where + "." + name + " is now required"));
        for (String bound : List.of("minimum", "minLength", "minItems", "maximum", "maxLength", "maxItems")) {
            double inwards =
                    (now.get(bound).asDouble(0) - old.get(bound).asDouble(0)) * (bound.startsWith("min") ? 1 : -1);
            note(
                    now.get(bound).isNumber() && (!old.get(bound).isNumber() || inwards > 0),
                    where + " has a tighter " + bound);
        }
    }

    private <T> void pairs(String prefix, Map<String, T> old, Map<String, T> now, BiConsumer<String, T> kept) {
        old.forEach((name, value) -> {
            if (now.containsKey(name)) {
                kept.accept(name, value);
            } else {
                found.add(prefix + name + " is gone");
            }
        });
    }

    private void same(String where, String keyword, JsonNode old, JsonNode now) {
        note(!old.equals(now), where + " changes its " + keyword);
    }

    private void note(boolean broken, String fault) {
        if (broken) {
            found.add(fault);
        }
    }

    private static boolean isRequired(JsonNode input) {
        return input.path("required").asBoolean(false);
    }

    private static Map<String, Route> routes(Contract contract) {
        return contract.routes().stream().collect(toMap(Route::toString, route -> route));
    }

    private static Map<String, JsonNode> parameters(Contract contract, Route route) {
        return contract.parameters(route)
                .collect(toMap(
                        parameter -> parameter.path("in").asString() + " "
                                + parameter.path("name").asString(),
                        parameter -> parameter));
    }
}
