package org.commonwatt.gateway.docs;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.commonwatt.platform.Service;
import org.commonwatt.platform.clients.ServiceClient;
import org.commonwatt.platform.web.Json;
import org.springdoc.webmvc.api.OpenApiWebMvcResource;
import org.springframework.context.annotation.Lazy;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

@RestController
class OpenApiController {
    private static final String SERVICE_DOCS = "/v3/service-docs";

    private static final String FRAME = """
            {"openapi": "3.1.0",
             "info": {"title": "Commonwatt", "version": "1",
                      "description": "Energy is kWh, power kW with import positive, prices are currency units a kWh. Intervals include their start and exclude their end."},
             "servers": [{"url": "/"}],
             "security": [{"token": []}],
             "paths": {},
             "components": {"securitySchemes": {"token": {"type": "http", "scheme": "bearer"}}, "schemas": {}}}""";

    private final ServiceClient client;
    private final OpenApiWebMvcResource own;

    OpenApiController(ServiceClient client, @Lazy OpenApiWebMvcResource own) {
        this.client = client;
        this.own = own;
    }

    @GetMapping("/v3/api-docs")
    JsonNode document(HttpServletRequest request) throws IOException {
        ObjectNode merged = (ObjectNode) Json.LENIENT.readTree(FRAME);
        Service.BEHIND_GATEWAY.forEach(service -> add(merged, client.get(service, JsonNode.class, SERVICE_DOCS)));
        add(merged, Json.LENIENT.readTree(own.openapiJson(request, SERVICE_DOCS, Locale.ENGLISH)));
        return merged;
    }

    private static void add(ObjectNode merged, JsonNode document) {
        for (String section : List.of("/paths", "/components/schemas")) {
            for (Map.Entry<String, JsonNode> entry : document.at(section).properties()) {
                JsonNode replaced = merged.withObject(section).replace(entry.getKey(), entry.getValue());
                if (replaced != null && !replaced.equals(entry.getValue())) {
                    throw new IllegalStateException("Two services describe " + entry.getKey() + " differently");
                }
            }
        }
    }
}
