package org.commonwatt.platform.problems;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.commonwatt.platform.web.Moment;
import org.commonwatt.platform.web.Names;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import tools.jackson.core.JacksonException;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.exc.InvalidTypeIdException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;

/** Jackson's objections to a body, reworded to name the field and what it takes. */
final class JsonProblems {
    private JsonProblems() {}

    static Problem of(JacksonException error) {
        if (error instanceof StreamConstraintsException) {
            return ProblemException.tooLarge("A JSON body may be 16 MiB long and 20 levels deep; send it in parts.")
                    .problem();
        }
        if (error instanceof StreamReadException && !(error instanceof InputCoercionException)) {
            TokenStreamLocation at = error.getLocation();
            return Problem.of(
                    HttpStatus.BAD_REQUEST,
                    "malformed-json",
                    "The body is not valid JSON"
                            + (at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr()) + ": "
                            + error.getOriginalMessage().replaceFirst("(?s) ?[(:][^(:]*(`|\\[Source).*", "") + ".");
        }
        String field = path(error);
        if (error instanceof UnrecognizedPropertyException unknown) {
            String known = requireNonNullElse(unknown.getKnownPropertyIds(), List.of()).stream()
                    .map(String::valueOf)
                    .sorted()
                    .collect(joining(", "));
            return ProblemException.unprocessable(
                            "unknown-field",
                            field + ": there is no such field"
                                    + (known.isEmpty() ? "." : "; the fields are " + known + "."))
                    .problem();
        }
        if (error instanceof InvalidTypeIdException type) {
            JsonSubTypes subtypes = type.getBaseType().getRawClass().getAnnotation(JsonSubTypes.class);
            return ProblemException.invalidField(
                            field + ".type",
                            "must be one of "
                                    + Stream.of(subtypes.value())
                                            .map(JsonSubTypes.Type::name)
                                            .collect(joining(", ")))
                    .problem();
        }
        if (error.getCause() instanceof IllegalArgumentException objection) {
            return ProblemException.invalidField(field, objection.getMessage()).problem();
        }
        Class<?> wanted = error instanceof MismatchedInputException mismatch ? mismatch.getTargetType() : null;
        return ProblemException.invalidField(field, "must be " + expected(wanted))
                .problem();
    }

    static String expected(@Nullable Class<?> type) {
        if (type == null) {
            return "a value of the documented type and range";
        }
        if (type.isEnum()) {
            return "one of "
                    + Stream.of(type.getEnumConstants())
                            .map(constant -> Names.of((Enum<?>) constant))
                            .collect(joining(", "));
        }
        if (type == Integer.class || type == Long.class || type == int.class) {
            return "a whole number";
        }
        if (Number.class.isAssignableFrom(type)) {
            return "a number";
        }
        if (type == Boolean.class || type == boolean.class) {
            return "true or false";
        }
        if (type == String.class || type == Moment.class) {
            return "a string";
        }
        return Collection.class.isAssignableFrom(type) ? "a list" : "an object";
    }

    private static String path(JacksonException error) {
        String path = error.getPath().stream()
                .map(step ->
                        step.getPropertyName() == null ? "[" + step.getIndex() + "]" : "." + step.getPropertyName())
                .collect(joining());
        return path.isEmpty() ? "The body" : path.replaceFirst("^\\.", "");
    }
}
