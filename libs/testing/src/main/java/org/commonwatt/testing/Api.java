package org.commonwatt.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The API as one caller sees it. A path that does not start with {@code /api}, {@code /v3} or the like is under the community. */
public record Api(URI base, String token, String community, Arrangements arrangements) {
    public static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final DocumentedCodes CODES = new DocumentedCodes(Contract.committed());

    /** Of the whole product. */
    public Api(URI base, String token, String community) {
        this(base, token, community, new Arrangements());
    }

    public record Answer(int status, JsonNode body, java.net.http.HttpHeaders headers) {
        public JsonNode ok() {
            assertThat(status).as("status of %s", body).isBetween(200, 299);
            return body;
        }

        public void isProblem(int expectedStatus, String code, String... inDetail) {
            assertThat(headers.firstValue("Content-Type").orElse(""))
                    .as("type of %s %s", status, body)
                    .startsWith("application/problem+json");
            assertThat(status).as("status of %s", body).isEqualTo(expectedStatus);
            assertProblem(body, code, inDetail);
        }
    }

    public static void assertProblem(JsonNode problem, String code, String... inDetail) {
        assertThat(problem.path("code").asString()).as("code of %s", problem).isEqualTo(code);
        Stream.of(inDetail)
                .forEach(text -> assertThat(problem.path("detail").asString()).contains(text));
    }

    public Api as(String otherToken) {
        return new Api(base, otherToken, community, arrangements);
    }

    public Api at(URI otherBase) {
        return new Api(otherBase, token, community, arrangements);
    }

    public Api in(String otherCommunity) {
        return new Api(base, token, otherCommunity, arrangements);
    }

    public Api newCommunity(String zone) {
        return newCommunity(zone, "GBP", 30);
    }

    public Api newCommunity(String zone, String currency, int periodMinutes) {
        Api created = in(UUID.randomUUID().toString());
        arrangements.createCommunity(created, zone, currency, periodMinutes);
        return created;
    }

    public Api signIn(String role, String memberId) {
        return as(arrangements.createToken(this, role, memberId));
    }

    /** Members, each with a meter of the same id. */
    public void addHomes(String... ids) {
        Stream.of(ids).forEach(id -> arrangements.addHome(this, id));
    }

    public Answer get(String path, String... headers) {
        return send("GET", path, null, headers);
    }

    /** JSON is written with single quotes, and formatted with the arguments. */
    @SuppressWarnings("AnnotateFormatMethod")
    public Answer put(String path, String json, Object... arguments) {
        return sendJson("PUT", path, json.formatted(arguments));
    }

    @SuppressWarnings("AnnotateFormatMethod")
    public Answer post(String path, String json, Object... arguments) {
        return sendJson("POST", path, json.formatted(arguments));
    }

    public Answer sendJson(String method, String path, String json) {
        return send(method, path, json.replace('\'', '"').getBytes(UTF_8), "Content-Type", "application/json");
    }

    /** With the content type that {@code curl --data-binary} gives any file. */
    public Answer upload(String method, String path, byte[] file) {
        return send(method, path, file, "Content-Type", "application/x-www-form-urlencoded");
    }

    public Answer send(String method, String path, byte[] body, String... headers) {
        String full = path.matches("/(api|v3|actuator|internal|swagger|auth/).*")
                ? path
                : "/api/v1/communities/" + community + path;
        var request = java.net.http.HttpRequest.newBuilder(URI.create(base + full))
                .timeout(Duration.ofMinutes(1))
                .method(
                        method,
                        body == null
                                ? java.net.http.HttpRequest.BodyPublishers.noBody()
                                : java.net.http.HttpRequest.BodyPublishers.ofByteArray(body));
        if (token != null) {
            request.header("Authorization", "Bearer " + token);
        }
        if (headers.length > 0) {
            request.headers(headers);
        }
        try {
            HttpResponse<byte[]> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
            String type = response.headers().firstValue("Content-Type").orElse("");
            Answer answer = new Answer(
                    response.statusCode(),
                    type.contains("json")
                            ? JSON.readTree(response.body())
                            : type.contains("pdf")
                                    ? JSON.getNodeFactory().binaryNode(response.body())
                                    : JSON.stringNode(new String(response.body(), UTF_8)),
                    response.headers());
            CODES.check(method, response.uri().getRawPath(), answer);
            return answer;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Every item of a list, following its pages. */
    public List<JsonNode> items(String path) {
        List<JsonNode> items = new ArrayList<>();
        for (String next = path; next != null; ) {
            JsonNode page = get(next).ok();
            page.path("items").forEach(items::add);
            next = page.path("next").stringValue(null);
        }
        return items;
    }

    /** Waits for the job to succeed. */
    public JsonNode result(Answer accepted) {
        JsonNode job = finished(accepted);
        assertThat(job.path("state").asString()).as("%s", job).isEqualTo("succeeded");
        return job.path("result");
    }

    /** Waits for the job to fail. */
    public JsonNode problem(Answer accepted) {
        JsonNode job = finished(accepted);
        assertThat(job.path("state").asString()).as("%s", job).isEqualTo("failed");
        return job.path("problem");
    }

    /** Imports rows of the product's own layout. */
    public JsonNode importRows(String query, String rows) {
        return arrangements.importRows(this, query, rows);
    }

    private JsonNode finished(Answer accepted) {
        assertThat(accepted.status()).as("%s", accepted.body()).isEqualTo(202);
        String location = accepted.headers().firstValue("Location").orElseThrow();
        JsonNode job = arrangements.finish(this, location);
        CODES.checkJob(location, job);
        return job;
    }
}
