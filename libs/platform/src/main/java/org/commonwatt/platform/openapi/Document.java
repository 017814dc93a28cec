package org.commonwatt.platform.openapi;

import java.util.List;
import java.util.stream.Stream;
import org.commonwatt.contracts.Json;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.node.ObjectNode;

/** The parts of an OpenAPI document, to be changed in place. */
public record Document(ObjectNode root) {
    /** Keeps each number as it was written. */
    public static final ObjectReader READER =
            Json.LENIENT.reader().with(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

    public List<ObjectNode> operations() {
        return objects(root.path("paths").valueStream().flatMap(JsonNode::valueStream));
    }

    ObjectNode schemas() {
        return root.withObject("/components/schemas");
    }

    static List<ObjectNode> parameters(JsonNode operation) {
        return objects(operation.path("parameters").valueStream());
    }

    static List<ObjectNode> objects(Stream<JsonNode> nodes) {
        return nodes.map(ObjectNode.class::cast).toList();
    }
}
