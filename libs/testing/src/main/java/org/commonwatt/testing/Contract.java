package org.commonwatt.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** An OpenAPI document. */
public record Contract(JsonNode root) {
    public static final Path FILE = Project.ROOT.resolve("docs/openapi.json");
    public static final String REGENERATE =
            "mvn -pl system-tests -am verify -Dtest=DriftTest -Dsurefire.failIfNoSpecifiedTests=false -Dopenapi.write";

    public record Route(String method, String path, JsonNode operation) {
        public String id() {
            return operation.path("operationId").asString();
        }

        @Override
        public String toString() {
            return method + " " + path;
        }
    }

    public static Contract committed() {
        return new Contract(Api.JSON.readTree(FILE));
    }

    /** Of the whole product. */
    public static Contract served(Api api) {
        return new Contract(api.as(null).get("/v3/api-docs").ok());
    }

    /** Of one service. */
    public static Contract ofService(Api api) {
        return new Contract(api.as(null).get("/v3/service-docs").ok());
    }

    public List<Route> routes() {
        return root.path("paths")
                .propertyStream()
                .flatMap(path -> path.getValue()
                        .propertyStream()
                        .map(method ->
                                new Route(method.getKey().toUpperCase(Locale.ROOT), path.getKey(), method.getValue())))
                .toList();
    }

    public Stream<JsonNode> parameters(Route route) {
        return route.operation().path("parameters").valueStream().map(this::resolve);
    }

    public JsonNode response(Route route, Object status) {
        return resolve(route.operation().path("responses").path(status.toString()));
    }

    /** What the node refers to, or else the node itself. */
    public JsonNode resolve(JsonNode node) {
        return node.has("$ref") ? root.at(node.path("$ref").asString().substring(1)) : node;
    }
}
