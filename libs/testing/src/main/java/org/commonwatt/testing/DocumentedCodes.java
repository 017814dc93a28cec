package org.commonwatt.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.commonwatt.platform.RequestId;
import org.commonwatt.testing.Contract.Route;
import org.springframework.util.AntPathMatcher;
import tools.jackson.databind.JsonNode;

/** Fails a test in which a route, or a job that it started, gives a problem that the document does not list for it. */
public final class DocumentedCodes {
    private final AntPathMatcher templates = new AntPathMatcher();
    private final Map<String, Route> startersByJob = new ConcurrentHashMap<>();
    private final Contract contract;
    private final List<Route> routes;

    public DocumentedCodes(Contract contract) {
        this.contract = contract;
        this.routes = contract.routes();
    }

    void checkJob(String path, JsonNode job) {
        Route starter = startersByJob.get(path);
        JsonNode failure = job.path("problem");
        if (starter != null && failure.isObject()) {
            JsonNode codes = starter.operation().path("x-job-codes");
            assertListed(
                    "The job of " + starter,
                    failure,
                    codes.path(failure.path("status").asString()));
        }
    }

    public void check(String method, String path, Api.Answer answer) {
        checkJob(path, answer.body());
        if (answer.status() == 202 || (answer.body().has("code") && !isAnotherServicesRoute(answer))) {
            routes.stream()
                    .filter(route -> route.method().equals(method) && templates.match(route.path(), path))
                    .findAny()
                    .ifPresent(route -> check(route, answer));
        }
    }

    /** Only the gateway, whose answers bear a request id, has every route. */
    private static boolean isAnotherServicesRoute(Api.Answer answer) {
        return answer.body().path("code").asString().equals("not-found")
                && answer.headers().firstValue(RequestId.HEADER).isEmpty();
    }

    private void check(Route route, Api.Answer answer) {
        if (answer.status() == 202) {
            answer.headers().firstValue("Location").ifPresent(job -> startersByJob.put(job, route));
        } else if (answer.status() >= 400) {
            assertListed(
                    route.toString(),
                    answer.body(),
                    contract.response(route, answer.status()).path("x-codes"));
        }
    }

    private static void assertListed(String source, JsonNode problem, JsonNode codes) {
        assertThat(codes.valueStream().map(JsonNode::asString))
                .withFailMessage(
                        "%s gave a problem that docs/openapi.json does not list for it: %s%nIf that is right, add it to the handler's @ProblemCodes and run%n  %s",
                        source, problem, Contract.REGENERATE)
                .contains(problem.path("code").asString());
    }
}
