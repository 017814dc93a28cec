package org.commonwatt.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One community's routes. Any answer but success ends the benchmark. */
record Client(URI gateway, String token, String community) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final Duration POLL = Duration.ofMillis(50);
    private static final Duration JOB_LIMIT = Duration.ofMinutes(10);

    /** A job's result, and the time from sending its request to seeing that. */
    record Timed(JsonNode result, double seconds) {
        /** A fast wrong answer is no result. */
        double secondsIf(String field, double expected, double tolerance) {
            if (Math.abs(result.path(field).asDouble() - expected) > tolerance) {
                throw new IllegalStateException(field + " should be " + expected + ": " + result);
            }
            return seconds;
        }
    }

    Client signIn(String role, @Nullable String memberId) throws IOException, InterruptedException {
        String member = memberId == null ? "" : ", \"memberId\": \"" + memberId + "\"";
        return new Client(
                gateway,
                json("POST", "/tokens", "{\"role\": \"" + role + "\"" + member + "}")
                        .path("token")
                        .asString(),
                community);
    }

    JsonNode json(String method, String path, String body) throws IOException, InterruptedException {
        return send(method, path, body.getBytes(UTF_8));
    }

    JsonNode send(String method, String path, byte[] body) throws IOException, InterruptedException {
        HttpResponse<String> response = HTTP.send(
                HttpRequest.newBuilder(gateway.resolve("/api/v1/communities/" + community + path))
                        .header("Authorization", "Bearer " + token)
                        .header("Content-Type", "application/json")
                        .timeout(JOB_LIMIT)
                        .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() >= 300) {
            throw new IllegalStateException(method + " " + path + ": " + response.body());
        }
        return JsonMapper.shared().readTree(response.body());
    }

    /** JSON is written with single quotes, and formatted with the arguments. */
    @SuppressWarnings("AnnotateFormatMethod")
    Timed study(String path, String json, Object... arguments) throws IOException, InterruptedException {
        return job(path, String.format(Locale.ROOT, json, arguments).replace('\'', '"'));
    }

    void put(String path, String json) throws IOException, InterruptedException {
        json("PUT", path, json.replace('\'', '"'));
    }

    Timed job(String path, String body) throws IOException, InterruptedException {
        return job(path, body.getBytes(UTF_8));
    }

    Timed job(String path, byte[] body) throws IOException, InterruptedException {
        long start = System.nanoTime();
        JsonNode job = send("POST", path, body);
        while (job.path("finishedAt").isNull() && System.nanoTime() - start < JOB_LIMIT.toNanos()) {
            Thread.sleep(POLL.toMillis());
            job = json("GET", "/jobs/" + job.path("id").asString(), "");
        }
        if (!job.path("state").asString().equals("succeeded")) {
            throw new IllegalStateException(job.toString());
        }
        return new Timed(job.path("result"), (System.nanoTime() - start) / 1e9);
    }
}
