package org.commonwatt.platform.web;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.NumberSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.PathParameter;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.Price;
import org.commonwatt.platform.community.Community;
import org.commonwatt.platform.jobs.JobResult;
import org.commonwatt.platform.problems.Problem;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Caller;
import org.commonwatt.platform.security.Role;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Tells springdoc what {@link Json} and the interceptors do, so that each service's document says what it really takes. */
@Configuration(proxyBeanMethods = false)
class OpenApiConfiguration {
    static {
        SpringDocUtils.getConfig()
                .addRequestWrapperToIgnore(Caller.class, Community.class)
                .addSimpleTypesForParameterObject(Moment.class)
                .replaceWithSchema(Energy.class, new NumberSchema().description("kWh, exact to six decimals."))
                .replaceWithSchema(
                        Price.class, new NumberSchema().description("Currency units a kWh, with up to ten decimals."))
                .replaceWithSchema(
                        Money.class, new NumberSchema().description("Currency units. Positive is owed by the member."))
                .replaceWithSchema(
                        Moment.class,
                        new StringSchema()
                                .description("An ISO 8601 instant, or a date in the community's zone.")
                                .example("2024-03-01"));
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
            }
            Access access = Access.Lookup.on(handler);
            String roles = Stream.concat(
                            Stream.of(Role.ADMIN), access == null ? Stream.empty() : Stream.of(access.value()))
                    .filter(role -> role != Role.SERVICE)
                    .map(Names::of)
                    .collect(joining(", "));
            operation.setDescription(
                    (requireNonNullElse(operation.getDescription(), "") + "\n\nRoles: " + roles + ".").strip());
            operation
                    .getResponses()
                    .addApiResponse(
                            "default",
                            new ApiResponse()
                                    .description("A problem.")
                                    .content(new Content()
                                            .addMediaType(
                                                    "application/problem+json",
                                                    new MediaType().schema(new Schema<>().$ref("Problem")))));
            return operation;
        };
    }

    @Bean
    OpenApiCustomizer communityAndNames() {
        return document -> {
            Stream.concat(Stream.of(Problem.class), jobResults.stream())
                    .forEach(type -> ModelConverters.getInstance(true)
                            .readAll(type)
                            .forEach(document.getComponents().getSchemas()::putIfAbsent));
            document.getComponents().getSchemas().values().forEach(OpenApiConfiguration::respell);
            document.getPaths().forEach((path, item) -> {
                for (Operation operation : item.readOperations()) {
                    complete(path, operation);
                }
                if (item.getPut() != null && item.getPut().getResponses().containsKey("200")) {
                    item.getPut()
                            .getResponses()
                            .addApiResponse(
                                    "201",
                                    new ApiResponse()
                                            .description("Created")
                                            .content(item.getPut()
                                                    .getResponses()
                                                    .get("200")
                                                    .getContent()));
                }
            });
        };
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
        operation.getParameters().forEach(parameter -> respell(parameter.getSchema()));
    }

    private static void respell(@Nullable Schema<?> schema) {
        if (schema == null) {
            return;
        }
        respellValues(schema);
        requireNonNullElse(schema.getAnyOf(), List.<Schema<?>>of()).forEach(OpenApiConfiguration::respell);
        if (schema.getItems() != null) {
            respell(schema.getItems());
        }
        if (schema.getAdditionalProperties() instanceof Schema<?> values) {
            respell(values);
        }
        if (schema.getProperties() != null) {
            schema.getProperties().values().forEach(OpenApiConfiguration::respell);
        }
    }

    @SuppressWarnings("unchecked") // Only Java enums give a schema its values here, and those are strings.
    private static <T> void respellValues(Schema<T> schema) {
        if (schema.getEnum() != null) {
            schema.setEnum((List<T>) schema.getEnum().stream()
                    .filter(Objects::nonNull)
                    .map(name -> Names.of(name.toString()))
                    .toList());
        }
    }
}
