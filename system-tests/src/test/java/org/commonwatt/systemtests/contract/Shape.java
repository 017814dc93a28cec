package org.commonwatt.systemtests.contract;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.commonwatt.testing.Contract;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;

/** A schema, seen through its references, its supertype and its choice of null. */
record Shape(Contract contract, JsonNode schema) {
    /** The value of a keyword, or a missing node. */
    JsonNode get(String keyword) {
        return parts(schema)
                .filter(part -> part.has(keyword))
                .map(part -> part.get(keyword))
                .findFirst()
                .orElse(MissingNode.getInstance());
    }

    Shape inner(String keyword) {
        return new Shape(contract, get(keyword));
    }

    String type() {
        return get("type").asString(get("discriminator").isMissingNode() ? "any" : "object");
    }

    boolean isNullable() {
        return schema.path("anyOf").valueStream().anyMatch(Shape::isNull);
    }

    List<JsonNode> constants() {
        return get("enum").valueStream().toList();
    }

    Map<String, Shape> fields() {
        Map<String, Shape> fields = new TreeMap<>();
        parts(schema)
                .flatMap(part -> part.path("properties").propertyStream())
                .forEach(field -> fields.put(field.getKey(), new Shape(contract, field.getValue())));
        return fields;
    }

    Set<String> required() {
        return parts(schema)
                .flatMap(part -> part.path("required").valueStream())
                .map(JsonNode::asString)
                .collect(toSet());
    }

    /** By the value of {@code type}. A subtype has none itself. */
    Map<String, Shape> subtypes() {
        Map<String, Shape> subtypes = new TreeMap<>();
        if (get("allOf").isMissingNode()) {
            get("discriminator")
                    .path("mapping")
                    .forEachEntry((name, target) -> subtypes.put(
                            name,
                            new Shape(
                                    contract,
                                    contract.root().at(target.asString().substring(1)))));
        }
        return subtypes;
    }

    private Stream<JsonNode> parts(JsonNode node) {
        Stream<JsonNode> included = Stream.of(
                        node.has("$ref") ? Stream.of(contract.resolve(node)) : Stream.<JsonNode>empty(),
                        node.path("allOf").valueStream(),
                        node.path("anyOf").valueStream().filter(choice -> !isNull(choice)))
                .flatMap(nodes -> nodes);
        return Stream.concat(Stream.of(node), included.flatMap(this::parts));
    }

    private static boolean isNull(JsonNode choice) {
        return choice.path("type").asString("").equals("null");
    }
}
