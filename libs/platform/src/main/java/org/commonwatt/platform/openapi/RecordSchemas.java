package org.commonwatt.platform.openapi;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toCollection;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JavaType;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.AnnotationsUtils;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.media.Schema;
import jakarta.validation.constraints.NotNull;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.commonwatt.contracts.Names;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** Carries into a schema what swagger-core cannot see: what may be null or left out, and the names of constants and subtypes. */
final class RecordSchemas implements ModelConverter {
    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
        Schema<?> resolved = chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
        JavaType java = Json31.mapper().constructType(type.getType());
        if (resolved != null && java.isEnumType()) {
            respell(resolved);
        } else if (resolved != null && java.getRawClass().getName().startsWith("org.commonwatt.")) {
            Schema<?> model = resolved.get$ref() == null
                    ? resolved
                    : context.getDefinedModels().get(resolved.get$ref().replaceFirst(".*/", ""));
            if (model != null) {
                markComponents(java.getRawClass(), model);
                nameSubtypes(java.getRawClass(), model);
            }
        }
        return resolved;
    }

    @Override
    public boolean isOpenapi31() {
        return true;
    }

    private static void markComponents(Class<?> type, Schema<?> model) {
        for (RecordComponent component : type.isRecord() && model.getProperties() != null
                ? type.getRecordComponents()
                : new RecordComponent[0]) {
            Schema<?> property = model.getProperties().get(component.getName());
            if (property != null && property.getAnyOf() == null) {
                property = explained(property, component);
                model.addProperty(component.getName(), property);
            }
            if (component.isAnnotationPresent(JsonUnwrapped.class)
                    || component.getAccessor().isAnnotationPresent(JsonUnwrapped.class)) {
                markComponents(component.getType(), model);
            } else if (property != null && component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                model.addProperty(component.getName(), nullable(property));
            } else if (property != null
                    && isRequired(component)
                    && !requireNonNullElse(model.getRequired(), List.of()).contains(component.getName())) {
                model.addRequiredItem(component.getName());
            }
        }
    }

    /** springdoc gives a quantity or a moment the schema of its type, and drops what the component says of itself. */
    private static Schema<?> explained(Schema<?> property, RecordComponent component) {
        Schema<?> ofType = ValueSchemas.BY_TYPE.get(component.getType());
        io.swagger.v3.oas.annotations.media.Schema own = requireNonNull(
                        ReflectionUtils.findField(component.getDeclaringRecord(), component.getName()))
                .getAnnotation(io.swagger.v3.oas.annotations.media.Schema.class);
        if (ofType == null || own == null) {
            return property;
        }
        Schema<?> copy = AnnotationsUtils.clone(property, true);
        if (!own.description().isEmpty()) {
            copy.setDescription((own.description() + " " + requireNonNullElse(ofType.getDescription(), "")).strip());
        }
        if (!own.defaultValue().isEmpty()) {
            copy.setDefault(own.defaultValue());
        }
        return copy;
    }

    private static boolean isRequired(RecordComponent component) {
        return component.getType().isPrimitive() || component.getAnnotatedType().isAnnotationPresent(NotNull.class);
    }

    @SuppressWarnings("unchecked") // The values of a Java enum's schema are strings.
    private static <T> void respell(Schema<T> schema) {
        if (schema.getEnum() != null) {
            schema.setEnum((List<T>) schema.getEnum().stream()
                    .filter(Objects::nonNull)
                    .map(name -> Names.of(name.toString()))
                    .collect(toCollection(ArrayList::new)));
        }
    }

    /** Schemas of quantities are shared between properties, so this makes a copy. */
    private static Schema<?> nullable(Schema<?> property) {
        Set<String> types = new LinkedHashSet<>(requireNonNullElse(
                property.getTypes(), property.getType() == null ? Set.of() : Set.of(property.getType())));
        if (property.getAnyOf() != null || types.contains("null")) {
            return property;
        }
        Schema<?> nothing = new Schema<>().types(Set.of("null"));
        return new Schema<>()
                .description(property.getDescription())
                .addAnyOfItem(property)
                .addAnyOfItem(nothing);
    }

    private static void nameSubtypes(Class<?> type, Schema<?> model) {
        JsonSubTypes subtypes = type.getAnnotation(JsonSubTypes.class);
        if (subtypes != null && model.getDiscriminator() != null) {
            Stream.of(subtypes.value())
                    .forEach(subtype -> model.getDiscriminator()
                            .mapping(
                                    subtype.name(),
                                    "#/components/schemas/" + subtype.value().getSimpleName()));
        }
    }
}
