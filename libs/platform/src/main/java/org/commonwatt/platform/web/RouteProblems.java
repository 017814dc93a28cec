package org.commonwatt.platform.web;

import static java.util.stream.Collectors.joining;

import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.commonwatt.platform.community.Community;
import org.commonwatt.platform.problems.ProblemCodes;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.method.HandlerMethod;

/** Lists a route's problem codes by status: those that follow from its kind, and its own {@link ProblemCodes}. */
final class RouteProblems {
    private static final List<String> ANY_ROUTE = List.of(
            "400 bad-request",
            "401 unauthenticated",
            "403 forbidden",
            "406 not-acceptable",
            "422 invalid-field",
            "422 unknown-field",
            "429 community-busy",
            "429 rate-limited",
            "500 internal-error",
            "503 unavailable");
    private static final List<String> JSON_BODY =
            List.of("400 malformed-json", "413 too-large", "415 unsupported-media-type");
    private static final List<String> FILE =
            List.of("413 too-large", "422 ambiguous-file", "422 malformed-file", "422 unknown-format");
    private static final List<String> ANY_JOB =
            List.of("409 cancelled", "422 invalid-field", "500 internal-error", "503 unavailable");

    private RouteProblems() {}

    static void describe(Operation operation, HandlerMethod handler) {
        List<String> ofRoute = new ArrayList<>(ANY_ROUTE);
        List<String> ofJob = new ArrayList<>(ANY_JOB);
        ProblemCodes declared = handler.getMethodAnnotation(ProblemCodes.class);
        if (declared != null) {
            ofRoute.addAll(List.of(declared.value()));
            ofJob.addAll(List.of(declared.job()));
        }
        if (List.of(handler.getMethod().getParameterTypes()).contains(Community.class)) {
            ofRoute.add("404 community-not-found");
        }
        if (Stream.of(handler.getMethodParameters()).anyMatch(one -> one.hasParameterAnnotation(RequestBody.class))) {
            ofRoute.addAll(JSON_BODY);
        }
        if (handler.hasMethodAnnotation(FileBody.class)) {
            ofRoute.addAll(FILE);
            ofJob.addAll(FILE);
        }
        if (operation.getResponses().containsKey("202")) {
            ofRoute.add("429 too-many-jobs");
            Map<String, Set<String>> failures = byStatus(ofJob);
            operation.addExtension("x-job-codes", failures);
            operation.setDescription(operation.getDescription() + "\n\nThe job can fail with "
                    + quoted(failures.values().stream().flatMap(Set::stream).toList()) + ".");
        }
        byStatus(ofRoute).forEach((status, codes) -> operation.getResponses().addApiResponse(status, response(codes)));
    }

    private static ApiResponse response(Set<String> codes) {
        ApiResponse response = new ApiResponse()
                .description("A problem: " + quoted(codes) + ".")
                .content(new Content()
                        .addMediaType(
                                "application/problem+json", new MediaType().schema(new Schema<>().$ref("Problem"))));
        response.addExtension("x-codes", codes);
        return response;
    }

    private static Map<String, Set<String>> byStatus(List<String> problems) {
        Map<String, Set<String>> codes = new TreeMap<>();
        for (String problem : problems) {
            if (!problem.matches("[45]\\d\\d [a-z-]+")) {
                throw new IllegalStateException("'" + problem + "' is not a status and a code");
            }
            codes.computeIfAbsent(problem.substring(0, 3), status -> new TreeSet<>())
                    .add(problem.substring(4));
        }
        return codes;
    }

    private static String quoted(Collection<String> codes) {
        return codes.stream().map(code -> "`" + code + "`").collect(joining(", "));
    }
}
