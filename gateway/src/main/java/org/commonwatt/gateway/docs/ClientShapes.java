package org.commonwatt.gateway.docs;

import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Rewrites what springdoc says in ways that generators of clients misread. */
final class ClientShapes {
    private ClientShapes() {}

    static void apply(Document document) {
        referToSupertypes(document);
        Document.objects(document.schemas().findParents("default").stream()).forEach(ClientShapes::unquoteDefault);
        document.operations().stream()
                .flatMap(operation -> Document.parameters(operation).stream())
                .forEach(parameter -> dropNull(parameter.withObjectProperty("schema")));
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

    /** swagger-core leaves a default with decimals as the text of its annotation. */
    private static void unquoteDefault(ObjectNode schema) {
        if (schema.path("type").asString("").equals("number")) {
            schema.put("default", new BigDecimal(schema.path("default").asString()));
        }
    }

    private static Set<String> texts(Stream<JsonNode> nodes) {
        return nodes.map(JsonNode::asString).collect(toSet());
    }
}
