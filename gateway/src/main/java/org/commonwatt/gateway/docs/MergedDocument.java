package org.commonwatt.gateway.docs;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.commonwatt.contracts.Json;
import org.commonwatt.platform.openapi.Document;
import org.springframework.core.io.ClassPathResource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Makes the one document of the services' own. The same routes always give the same text. */
final class MergedDocument {
    private MergedDocument() {}

    static JsonNode of(List<JsonNode> parts) throws IOException {
        ObjectNode merged = (ObjectNode) frame();
        parts.forEach(part -> add(merged, part));
        SharedParts.refer(new Document(merged));
        return sorted(merged);
    }

    private static void add(ObjectNode merged, JsonNode part) {
        for (String section : List.of("/paths", "/components/schemas")) {
            for (Map.Entry<String, JsonNode> entry : part.at(section).properties()) {
                JsonNode replaced = merged.withObject(section).replace(entry.getKey(), entry.getValue());
                if (replaced != null && !replaced.equals(entry.getValue())) {
                    throw new IllegalStateException("Two services describe " + entry.getKey() + " differently");
                }
            }
        }
    }

    /** Examples keep the order in which they were written. */
    private static JsonNode sorted(JsonNode node) {
        if (node.isArray()) {
            return Json.LENIENT
                    .createArrayNode()
                    .addAll(node.valueStream().map(MergedDocument::sorted).toList());
        }
        if (!node.isObject()) {
            return node;
        }
        ObjectNode copy = Json.LENIENT.createObjectNode();
        node.propertyNames().stream()
                .sorted()
                .forEach(name -> copy.set(name, name.equals("example") ? node.get(name) : sorted(node.get(name))));
        return copy;
    }

    private static JsonNode frame() throws IOException {
        try (InputStream in = new ClassPathResource("openapi/gateway/frame.json", MergedDocument.class.getClassLoader())
                .getInputStream()) {
            return Document.READER.readTree(in);
        }
    }
}
