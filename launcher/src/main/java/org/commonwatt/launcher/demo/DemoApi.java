package org.commonwatt.launcher.demo;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.net.Proxy;
import java.net.URI;
import java.time.Duration;
import org.commonwatt.platform.Routes;
import org.commonwatt.postgres.LaunchException;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.client.SimpleClientHttpRequestFactory;
import org.springframework.web.client.RestClient;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;

/** The public API of the demo community, as any outside program would call it. */
final class DemoApi {
    private static final Duration POLL = Duration.ofMillis(100);

    private final URI gateway;
    private final RestClient http;

    DemoApi(URI gateway, String token) {
        this.gateway = gateway;
        SimpleClientHttpRequestFactory requests = new SimpleClientHttpRequestFactory();
        requests.setProxy(Proxy.NO_PROXY);
        requests.setReadTimeout(Duration.ofMinutes(1));
        http = RestClient.builder()
                .requestFactory(requests)
                .defaultHeaders(headers -> headers.setBearerAuth(token))
                .build();
    }

    String url(String path) {
        return gateway + Routes.COMMUNITIES + "/demo" + path;
    }

    JsonNode get(String path) {
        return requireNonNull(http.get().uri(URI.create(url(path))).retrieve().body(JsonNode.class));
    }

    JsonNode put(String path, Object body) {
        return requireNonNull(send(HttpMethod.PUT, path, body).getBody());
    }

    JsonNode post(String path, Object body) {
        return requireNonNullElse(send(HttpMethod.POST, path, body).getBody(), MissingNode.getInstance());
    }

    /** Starts a job and waits for its result. */
    JsonNode job(String path, Object body) throws InterruptedException {
        URI location = gateway.resolve(
                requireNonNull(send(HttpMethod.POST, path, body).getHeaders().getLocation()));
        while (true) {
            JsonNode job = requireNonNull(http.get().uri(location).retrieve().body(JsonNode.class));
            switch (job.path("state").asString()) {
                case "succeeded" -> {
                    return job.path("result");
                }
                case "failed" ->
                    throw new LaunchException(
                            "the demo failed: " + job.at("/problem/detail").asString());
                default -> Thread.sleep(POLL.toMillis());
            }
        }
    }

    /** Bytes go as a file, anything else as JSON. */
    private ResponseEntity<JsonNode> send(HttpMethod method, String path, Object body) {
        return http.method(method)
                .uri(URI.create(url(path)))
                .contentType(body instanceof byte[] ? MediaType.APPLICATION_OCTET_STREAM : MediaType.APPLICATION_JSON)
                .body(body)
                .retrieve()
                .toEntity(JsonNode.class);
    }
}
