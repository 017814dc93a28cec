package org.commonwatt.gateway.docs;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.commonwatt.contracts.Json;
import org.commonwatt.platform.Service;
import org.commonwatt.platform.clients.ServiceClient;
import org.springdoc.webmvc.api.OpenApiWebMvcResource;
import org.springframework.context.annotation.Lazy;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

@RestController
class OpenApiController {
    private static final String SERVICE_DOCS = "/v3/service-docs";

    private final ServiceClient client;
    private final OpenApiWebMvcResource own;

    OpenApiController(ServiceClient client, @Lazy OpenApiWebMvcResource own) {
        this.client = client;
        this.own = own;
    }

    @GetMapping("/v3/api-docs")
    JsonNode document(HttpServletRequest request) throws IOException {
        List<JsonNode> parts = new ArrayList<>();
        Service.BEHIND_GATEWAY.forEach(service -> parts.add(client.get(service, JsonNode.class, SERVICE_DOCS)));
        parts.add(Json.LENIENT.readTree(own.openapiJson(request, SERVICE_DOCS, Locale.ENGLISH)));
        return MergedDocument.of(parts);
    }
}
