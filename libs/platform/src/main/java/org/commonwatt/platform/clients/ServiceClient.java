package org.commonwatt.platform.clients;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URI;
import java.util.stream.Stream;
import org.commonwatt.contracts.Json;
import org.commonwatt.contracts.problems.Problem;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.platform.PlatformSettings;
import org.commonwatt.platform.Service;
import org.commonwatt.platform.security.ServiceTokens;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.client.ClientHttpRequestFactory;
import org.springframework.http.client.ClientHttpResponse;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.stereotype.Component;
import org.springframework.web.client.RestClient;
import org.springframework.web.util.UriComponentsBuilder;

/** Reads from another service, as this one and for one community. The other's problems are passed on as they are. */
@Component
public class ServiceClient {

    private final RestClient http;
    private final ServiceTokens tokens;
    private final PlatformSettings settings;

    ServiceClient(ServiceTokens tokens, PlatformSettings settings, ClientHttpRequestFactory requests) {
        this.tokens = tokens;
        this.settings = settings;

        http = RestClient.builder()
                .requestFactory(requests)
                .configureMessageConverters(converters -> converters
                        .disableDefaults()
                        .addCustomConverter(new JacksonJsonHttpMessageConverter(Json.LENIENT)))
                .defaultStatusHandler(HttpStatusCode::isError, (request, response) -> {
                    throw new ProblemException(problemOf(response));
                })
                .build();
    }

    /** The community is the path's first variable, and the only one that the call may see. */
    public <T> T get(Service service, Class<T> type, String path, String communityId, String... variables) {
        Object[] all =
                Stream.concat(Stream.of(communityId), Stream.of(variables)).toArray();
        return call(
                service,
                type,
                UriComponentsBuilder.fromUri(settings.urlOf(service)).path(path).build(all),
                communityId);
    }

    /** For a question too large for a path. The community is the path's only variable. */
    public <T> T ask(Service service, Class<T> type, String path, String communityId, Record question) {
        return requireNonNull(
                http.post()
                        .uri(UriComponentsBuilder.fromUri(settings.urlOf(service))
                                .path(path)
                                .build(communityId))
                        .headers(headers -> headers.setBearerAuth(tokens.issue(communityId)))
                        .contentType(MediaType.APPLICATION_JSON)
                        .body(question)
                        .retrieve()
                        .body(type),
                service.id());
    }

    /** For a route that names no community. */
    public <T> T get(Service service, Class<T> type, String path) {
        return call(service, type, settings.urlOf(service).resolve(path), null);
    }

    private <T> T call(Service service, Class<T> type, URI uri, @Nullable String communityId) {
        return requireNonNull(
                http.get()
                        .uri(uri)
                        .headers(headers -> headers.setBearerAuth(tokens.issue(communityId)))
                        .retrieve()
                        .body(type),
                service.id());
    }

    private static Problem problemOf(ClientHttpResponse response) throws IOException {
        if (response.getStatusCode().is5xxServerError()
                || response.getStatusCode() == HttpStatus.UNAUTHORIZED
                || !MediaType.APPLICATION_PROBLEM_JSON.isCompatibleWith(
                        response.getHeaders().getContentType())) {
            throw new IOException("another service answered " + response.getStatusCode()
                    + (response.getStatusCode() == HttpStatus.UNAUTHORIZED
                            ? "; do all have the same COMMONWATT_SERVICE_SECRET?"
                            : ""));
        }
        return Json.LENIENT.readValue(response.getBody(), Problem.class);
    }
}
