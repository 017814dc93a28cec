package org.commonwatt.platform.openapi;

import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.commonwatt.contracts.Names;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.DecimalNode;
import tools.jackson.databind.node.ObjectNode;

/** Rewrites what springdoc says in ways that generators of clients misread. */
final class ClientShapes {
    private static final Set<String> UNQUOTED_TYPES = Set.of("number", "integer", "boolean", "array", "object");

    private ClientShapes() {}

    static void apply(Document document) {
        referToSupertypes(document);
        document.operations().stream()
                .flatMap(operation -> Document.parameters(operation).stream())
                .forEach(parameter -> dropNull(parameter.withObjectProperty("schema")));
        Document.objects(document.root().findParents("default").stream()).forEach(ClientShapes::unquoteDefault);
        Document.objects(document.schemas().findParents("anyOf").stream()).forEach(ClientShapes::liftDefault);
    }

    /** A list of all subtypes has no discriminator, so a generator would merge them into one class. */
    private static void referToSupertypes(Document document) {
        Map<Set<String>, String> supertypes = new HashMap<>();
        document.schemas().forEachEntry((name, schema) -> {
            if (schema.has("discriminator")) {
                supertypes.put(texts(schema.at("/discriminator/mapping").valueStream()), name);
            }
        });
        for (ObjectNode choice : Document.objects(document.root().findParents("oneOf").stream())) {
            String supertype = supertypes.get(texts(choice.path("oneOf").findValues("$ref").stream()));
            if (supertype != null) {
                choice.put("$ref", "#/components/schemas/" + supertype).remove("oneOf");
            }
        }
    }

    /** A parameter can be left out, but never be null. */
    private static void dropNull(ObjectNode schema) {
        if (schema.path("type").isArray()) {
            schema.set("type", schema.path("type").get(0));
        }
    }

    /** An annotation gives every default as text, and swagger-core converts only some. springdoc spells an enum's as Java does. */
    private static void unquoteDefault(ObjectNode schema) {
        JsonNode given = schema.path("default");
        if (UNQUOTED_TYPES.contains(schema.path("type").asString(""))) {
            schema.set("default", plain(given.isString() ? Document.READER.readTree(given.asString()) : given));
        } else if (given.isValueNode() && schema.path("type").asString("").equals("string")) {
            schema.put("default", schema.has("enum") ? Names.of(given.asString()) : given.asString());
        }
    }

    /** Java writes the constant 20 of a {@code double} as 20.0. */
    private static JsonNode plain(JsonNode value) {
        return value.isNumber() ? DecimalNode.valueOf(value.decimalValue().stripTrailingZeros()) : value;
    }

    /** A field that may be null is a choice of two schemas. Readers look for its default on the field itself. */
    private static void liftDefault(ObjectNode field) {
        field.at("/anyOf/0").optional("default").ifPresent(value -> field.set("default", value));
    }

    private static Set<String> texts(Stream<JsonNode> nodes) {
        return nodes.map(JsonNode::asString).collect(toSet());
    }
}
