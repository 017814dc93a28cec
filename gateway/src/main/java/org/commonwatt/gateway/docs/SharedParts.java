package org.commonwatt.gateway.docs;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.commonwatt.platform.openapi.Document;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Writes once what many routes have: the request id, and each set of problem codes. */
final class SharedParts {
    private SharedParts() {}

    static void refer(Document document) {
        ObjectNode shared = document.root().withObject("/components/responses");
        for (ObjectNode operation : document.operations()) {
            operation.withArrayProperty("parameters").addObject().put("$ref", "#/components/parameters/RequestId");
            ObjectNode responses = operation.withObjectProperty("responses");
            for (String status : List.copyOf(responses.propertyNames())) {
                ObjectNode response = responses.withObjectProperty(status);
                response.withObject("/headers/X-Request-Id").put("$ref", "#/components/headers/RequestId");
                if (response.has("x-codes")) {
                    String name = response.path("x-codes")
                            .valueStream()
                            .map(JsonNode::asString)
                            .collect(joining("."));
                    shared.set(name, response);
                    responses.putObject(status).put("$ref", "#/components/responses/" + name);
                }
            }
        }
    }
}
