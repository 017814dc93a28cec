package org.commonwatt.platform.openapi;

import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Attaches the examples.
 *
 * @param requests {@code parameters} has each path and required parameter by name; {@code operations} has, by operation
 *     id, a {@code body} and any {@code parameters} of its own
 * @param answers by the name of the schema. A page is made of its item's.
 */
record Examples(JsonNode requests, JsonNode answers) {
    void attach(Document document) {
        document.operations().forEach(this::attachRequest);
        for (Map.Entry<String, JsonNode> named : document.schemas().properties()) {
            ObjectNode schema = (ObjectNode) named.getValue();
            set(schema, answers.path(named.getKey()));
            if (named.getKey().startsWith("Page")) {
                JsonNode item = answers.path(named.getKey().substring("Page".length()));
                if (!item.isMissingNode()) {
                    schema.putObject("example")
                            .putNull("next")
                            .putArray("items")
                            .add(item);
                }
            }
        }
    }

    private void attachRequest(ObjectNode operation) {
        JsonNode own =
                requests.path("operations").path(operation.path("operationId").asString());
        for (ObjectNode parameter : Document.parameters(operation)) {
            String name = parameter.path("name").asString();
            if (parameter.path("required").asBoolean(false)) {
                set(parameter, requests.path("parameters").path(name));
            }
            set(parameter, own.path("parameters").path(name));
        }
        Document.objects(operation.at("/requestBody/content").valueStream())
                .forEach(content -> set(content, own.path("body")));
    }

    private static void set(ObjectNode target, JsonNode example) {
        if (!example.isMissingNode()) {
            target.set("example", example);
        }
    }
}
