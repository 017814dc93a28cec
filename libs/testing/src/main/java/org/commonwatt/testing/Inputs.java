package org.commonwatt.testing;

import java.util.HashSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Looks through everything that callers send, in an OpenAPI document, for what it leaves unexplained. */
public final class Inputs {

    /** What the document adds to a description by itself, and so tells nothing of one field's meaning. */
    private static final Pattern ADDED = Pattern.compile(
            "Unit: .*|Exact to six decimals\\.|Up to ten decimals\\.|An ISO 8601 instant, or a date in the community's zone\\.");

    /** How a description says what holds without the field, where that is not one fixed value. */
    private static final Pattern WITHOUT_IT = Pattern.compile("(?i)unless given|left out|without (it|them)|required");

    private final SortedSet<String> unexplained = new TreeSet<>();
    private final Set<String> seen = new HashSet<>();
    private final Contract contract;

    private Inputs(Contract contract) {
        this.contract = contract;
    }

    /** Each parameter and field of a body that has no meaning, or that may be left out and states no default. */
    public static SortedSet<String> unexplained(Contract contract) {
        Inputs inputs = new Inputs(contract);
        for (Contract.Route route : contract.routes()) {
            contract.parameters(route)
                    .forEach(parameter -> inputs.check(
                            route.id() + "?" + parameter.path("name").asString(),
                            parameter,
                            parameter.path("required").asBoolean(false)));
            route.operation()
                    .at("/requestBody/content")
                    .forEach(content -> inputs.walk(route.id(), content.path("schema")));
        }
        return inputs.unexplained;
    }

    private void walk(String owner, JsonNode schema) {
        if (schema.has("$ref") && seen.add(schema.path("$ref").asString())) {
            walk(schema.path("$ref").asString().replaceFirst(".*/", ""), contract.resolve(schema));
        }
        Set<String> required = new HashSet<>();
        Stream.concat(Stream.of(schema), schema.path("allOf").valueStream())
                .forEach(part -> part.path("required").forEach(name -> required.add(name.asString())));
        walkFields(owner, schema, required);
        schema.path("allOf").forEach(part -> {
            if (part.has("$ref")) {
                walk(owner, part);
            } else {
                walkFields(owner, part, required);
            }
        });
        schema.path("anyOf").forEach(choice -> walk(owner, choice));
        schema.path("oneOf").forEach(choice -> walk(owner, choice));
        schema.at("/discriminator/mapping")
                .forEach(subtype -> walk(owner, Api.JSON.createObjectNode().put("$ref", subtype.asString())));
        for (String inner : new String[] {"items", "additionalProperties"}) {
            if (schema.has(inner)) {
                walk(owner, schema.path(inner));
            }
        }
    }

    private void walkFields(String owner, JsonNode schema, Set<String> required) {
        schema.path("properties").forEachEntry((name, field) -> {
            check(owner + "." + name, field, required.contains(name));
            walk(owner + "." + name, field);
        });
    }

    private void check(String name, JsonNode field, boolean required) {
        String meaning = ADDED.matcher(field.path("description").asString("")).replaceAll("");
        if (meaning.isBlank()) {
            unexplained.add(name + " has no description");
        } else if (!required
                && !field.has("default")
                && !field.path("schema").has("default")
                && !WITHOUT_IT.matcher(meaning).find()) {
            unexplained.add(name + " states no default");
        }
    }
}
