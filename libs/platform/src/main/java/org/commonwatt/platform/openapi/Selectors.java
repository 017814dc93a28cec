package org.commonwatt.platform.openapi;

import static java.util.stream.Collectors.joining;

import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Describes the inputs that belong to no record: path variables, and the field that selects a subtype. */
final class Selectors {

    private Selectors() {}

    /** The table gives each variable's meaning by its name. A handler's own {@code @Parameter} goes before it. */
    static void describePathVariables(Document document, JsonNode table) {
        for (ObjectNode operation : document.operations()) {
            for (ObjectNode parameter : Document.parameters(operation)) {
                if (parameter.path("in").asString().equals("path")) {
                    table.optional(parameter.path("name").asString())
                            .ifPresent(meaning -> parameter.putIfAbsent("description", meaning));
                }
            }
        }
    }

    static void describeDiscriminators(Document document) {
        for (ObjectNode supertype : Document.objects(document.schemas().findParents("discriminator").stream())) {
            String kinds = supertype.at("/discriminator/mapping").propertyNames().stream()
                    .sorted()
                    .map(kind -> "`" + kind + "`")
                    .collect(joining(", "));
            supertype
                    .withObjectProperty("properties")
                    .withObjectProperty(
                            supertype.at("/discriminator/propertyName").asString())
                    .put("description", "Which kind this is, and so which other fields it has. One of " + kinds + ".");
        }
    }
}
