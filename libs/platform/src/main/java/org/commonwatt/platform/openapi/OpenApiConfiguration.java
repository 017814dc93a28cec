package org.commonwatt.platform.openapi;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.PathParameter;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.commonwatt.contracts.Names;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.Problem;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.jobs.JobResult;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Caller;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.uploads.IncomingFile;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.method.HandlerMethod;

/** Tells springdoc what {@link Json} and the interceptors do, so that each service's document says what it really takes. */
@Configuration(proxyBeanMethods = false)
class OpenApiConfiguration {
    static {
        SpringDocUtils.getConfig()
                .addRequestWrapperToIgnore(Author.class, Caller.class, Community.class, IncomingFile.class)
                .addSimpleTypesForParameterObject(Moment.class);
        ValueSchemas.BY_TYPE.forEach(SpringDocUtils.getConfig()::replaceWithSchema);
        ModelConverters.getInstance(true).addConverter(new RecordSchemas());
    }

    private final Set<Class<?>> jobResults = ConcurrentHashMap.newKeySet();

    @Bean
    OperationCustomizer rolesAndProblems() {
        return (operation, handler) -> {
            JobResult result = handler.getMethodAnnotation(JobResult.class);
            if (result != null) {
                jobResults.add(result.value());
                operation.setDescription(requireNonNullElse(operation.getDescription(), "")
                        + "\n\nThe job's result is a `" + nameOf(result.value()) + "`.");
                operation.addExtension(
                        "x-job-result", Map.of("$ref", "#/components/schemas/" + nameOf(result.value())));
            }
            if (RouteProblems.needsToken(handler)) {
                describeRoles(operation, Access.Lookup.on(handler));
            }
            describeSuccess(operation.getResponses(), handler);
            RouteProblems.describe(operation, handler);
            return operation;
        };
    }

    @Bean
    OpenApiCustomizer communityAndResults() {
        return document -> {
            Stream.concat(Stream.of(Problem.class), jobResults.stream())
                    .forEach(type -> ModelConverters.getInstance(true)
                            .readAll(type)
                            .forEach(document.getComponents().getSchemas()::putIfAbsent));
            document.getPaths()
                    .forEach((path, item) -> item.readOperations().forEach(operation -> complete(path, operation)));
        };
    }

    private static void describeRoles(Operation operation, @Nullable Access access) {
        String roles = Stream.concat(Stream.of(Role.ADMIN), access == null ? Stream.empty() : Stream.of(access.value()))
                .filter(role -> role != Role.SERVICE)
                .map(Names::of)
                .collect(joining(", "));
        operation.setDescription(
                (requireNonNullElse(operation.getDescription(), "") + "\n\nRoles: " + roles + ".").strip());
    }

    private static void describeSuccess(ApiResponses responses, HandlerMethod handler) {
        ApiResponse ok = responses.get("200");
        // Only a handler that answers through Stored chooses its status.
        if (ok != null
                && handler.hasMethodAnnotation(PutMapping.class)
                && handler.getMethod().getReturnType() == ResponseEntity.class) {
            responses.addApiResponse(
                    "201", new ApiResponse().description("Created").content(ok.getContent()));
        }
        ApiResponse accepted = responses.get("202");
        if (accepted != null) {
            accepted.addHeaderObject(
                    "Location", new Header().description("The job, to poll.").schema(new StringSchema()));
        }
    }

    private static String nameOf(Class<?> type) {
        io.swagger.v3.oas.annotations.media.Schema named =
                type.getAnnotation(io.swagger.v3.oas.annotations.media.Schema.class);
        return named == null ? type.getSimpleName() : named.name();
    }

    private static void complete(String path, Operation operation) {
        operation.setParameters(new ArrayList<>(requireNonNullElse(operation.getParameters(), List.of())));
        if (path.contains("{community}")
                && operation.getParameters().stream()
                        .noneMatch(given -> given.getName().equals("community"))) {
            operation
                    .getParameters()
                    .add(0, new PathParameter().name("community").schema(new StringSchema()));
        }
    }
}
