package org.commonwatt.gateway.docs;

import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The parts of an OpenAPI document, to be changed in place. */
record Document(ObjectNode root) {
    List<ObjectNode> operations() {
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
