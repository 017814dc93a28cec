package org.commonwatt.platform.openapi;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.swagger.v3.oas.models.OpenAPI;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.commonwatt.contracts.Json;
import org.commonwatt.platform.PlatformSettings;
import org.commonwatt.platform.Service;
import org.springdoc.core.customizers.SpringDocCustomizers;
import org.springdoc.core.properties.SpringDocConfigProperties;
import org.springdoc.core.providers.SpringDocProviders;
import org.springdoc.core.service.AbstractRequestService;
import org.springdoc.core.service.GenericResponseService;
import org.springdoc.core.service.OpenAPIService;
import org.springdoc.core.service.OperationService;
import org.springdoc.webmvc.api.OpenApiWebMvcResource;
import org.springframework.beans.factory.ObjectFactory;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Serves a service's own OpenAPI document: what springdoc finds, completed from four tables. They are
 * {@code path-variables.json} ({@link Selectors}), {@code units.json} ({@link Units}), and {@code requests.json} and
 * {@code answers.json} ({@link Examples}).
 *
 * <p>A service keeps its tables in {@code openapi/SERVICE/} among its resources. What several services need stands once,
 * in the platform's {@code openapi/shared/}.
 */
@RestController
class ServiceDocument extends OpenApiWebMvcResource {

    private final Service service;

    ServiceDocument(
            PlatformSettings settings,
            ObjectFactory<OpenAPIService> documents,
            AbstractRequestService requests,
            GenericResponseService responses,
            OperationService operations,
            SpringDocConfigProperties properties,
            SpringDocProviders providers,
            SpringDocCustomizers customizers) {
        super(documents, requests, responses, operations, properties, providers, customizers);
        this.service = settings.service();
    }

    @Override
    protected byte[] writeJsonValue(OpenAPI found) throws JsonProcessingException {
        Document document = new Document((ObjectNode) Document.READER.readTree(super.writeJsonValue(found)));
        ClientShapes.apply(document);
        Selectors.describePathVariables(document, table("path-variables.json"));
        Selectors.describeDiscriminators(document);
        new Units(table("units.json")).state(document);
        new Examples(table("requests.json"), table("answers.json")).attach(document);
        return Json.LENIENT.writeValueAsBytes(document.root());
    }

    /** The shared table with the service's own merged into it. Lists under the same name are joined. */
    private JsonNode table(String name) {
        ObjectNode table = Json.LENIENT.createObjectNode();
        for (String folder : List.of("shared", service.id())) {
            try (InputStream part = ServiceDocument.class.getResourceAsStream("/openapi/" + folder + "/" + name)) {
                if (part != null) {
                    Document.READER.withValueToUpdate(table).readValue(part);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return table;
    }
}
