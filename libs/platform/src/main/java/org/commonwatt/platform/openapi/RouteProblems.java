package org.commonwatt.platform.openapi;

import static java.util.stream.Collectors.joining;

import io.swagger.v3.oas.annotations.security.SecurityRequirements;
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
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.uploads.FileBody;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.method.HandlerMethod;

/** Lists a route's problem codes by status: those that follow from its kind, and its own {@link ProblemCodes}. */
final class RouteProblems {
    private static final List<ProblemCode> ANY_ROUTE = List.of(
            ProblemCode.BAD_REQUEST,
            ProblemCode.NOT_ACCEPTABLE,
            ProblemCode.RATE_LIMITED,
            ProblemCode.INTERNAL_ERROR,
            ProblemCode.UNAVAILABLE);
    private static final List<ProblemCode> WITH_TOKEN = List.of(
            ProblemCode.UNAUTHENTICATED,
            ProblemCode.FORBIDDEN,
            ProblemCode.INVALID_FIELD,
            ProblemCode.UNKNOWN_FIELD,
            ProblemCode.COMMUNITY_BUSY);
    private static final List<ProblemCode> JSON_BODY = List.of(
            ProblemCode.MALFORMED_JSON,
            ProblemCode.INVALID_FIELD,
            ProblemCode.UNKNOWN_FIELD,
            ProblemCode.TOO_LARGE,
            ProblemCode.UNSUPPORTED_MEDIA_TYPE);
    private static final List<ProblemCode> FILE = List.of(
            ProblemCode.TOO_LARGE, ProblemCode.AMBIGUOUS_FILE, ProblemCode.MALFORMED_FILE, ProblemCode.UNKNOWN_FORMAT);
    private static final List<ProblemCode> ANY_JOB = List.of(
            ProblemCode.CANCELLED, ProblemCode.INVALID_FIELD, ProblemCode.INTERNAL_ERROR, ProblemCode.UNAVAILABLE);

    private RouteProblems() {}

    /** A controller whose routes are open to anyone says so with an empty {@link SecurityRequirements}. */
    static boolean needsToken(HandlerMethod handler) {
        return !handler.getBeanType().isAnnotationPresent(SecurityRequirements.class);
    }

    static void describe(Operation operation, HandlerMethod handler) {
        List<ProblemCode> ofRoute = new ArrayList<>(ANY_ROUTE);
        List<ProblemCode> ofJob = new ArrayList<>(ANY_JOB);
        if (needsToken(handler)) {
            ofRoute.addAll(WITH_TOKEN);
        }
        ProblemCodes declared = handler.getMethodAnnotation(ProblemCodes.class);
        if (declared != null) {
            ofRoute.addAll(List.of(declared.value()));
            ofJob.addAll(List.of(declared.job()));
        }
        if (List.of(handler.getMethod().getParameterTypes()).contains(Community.class)) {
            ofRoute.add(ProblemCode.COMMUNITY_NOT_FOUND);
        }
        if (Stream.of(handler.getMethodParameters()).anyMatch(one -> one.hasParameterAnnotation(RequestBody.class))) {
            ofRoute.addAll(JSON_BODY);
        }
        if (handler.hasMethodAnnotation(FileBody.class)) {
            ofRoute.addAll(FILE);
            ofJob.addAll(FILE);
        }
        if (operation.getResponses().containsKey("202")) {
            ofRoute.add(ProblemCode.TOO_MANY_JOBS);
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

    private static Map<String, Set<String>> byStatus(List<ProblemCode> problems) {
        Map<String, Set<String>> codes = new TreeMap<>();
        for (ProblemCode problem : problems) {
            codes.computeIfAbsent(String.valueOf(problem.status()), status -> new TreeSet<>())
                    .add(problem.code());
        }
        return codes;
    }

    private static String quoted(Collection<String> codes) {
        return codes.stream().map(code -> "`" + code + "`").collect(joining(", "));
    }
}
