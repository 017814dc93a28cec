package org.commonwatt.platform.problems;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.commonwatt.contracts.Names;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Objection;
import org.commonwatt.contracts.messages.Value;
import org.commonwatt.contracts.problems.Problem;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.platform.Moment;
import org.jspecify.annotations.Nullable;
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
            return Problem.of(ProblemCode.TOO_LARGE, Message.of("platform.json-too-large"));
        }
        if (error instanceof StreamReadException && !(error instanceof InputCoercionException)) {
            TokenStreamLocation at = error.getLocation();
            String reason = error.getOriginalMessage().replaceFirst("(?s) ?[(:][^(:]*(`|\\[Source).*", "");
            return Problem.of(
                    ProblemCode.MALFORMED_JSON,
                    at == null
                            ? Message.of("platform.not-json").with("reason", reason)
                            : Message.of("platform.not-json-at")
                                    .with("line", at.getLineNr())
                                    .with("column", at.getColumnNr())
                                    .with("reason", reason));
        }
        String field = path(error);
        if (error instanceof UnrecognizedPropertyException unknown) {
            List<String> known = requireNonNullElse(unknown.getKnownPropertyIds(), List.of()).stream()
                    .map(String::valueOf)
                    .sorted()
                    .toList();
            return Problem.ofField(
                    ProblemCode.UNKNOWN_FIELD,
                    field,
                    known.isEmpty()
                            ? Message.of("platform.no-such-field")
                            : Message.of("platform.no-such-field-among").with("fields", Value.texts(known)));
        }
        if (error instanceof InvalidTypeIdException type) {
            JsonSubTypes subtypes = type.getBaseType().getRawClass().getAnnotation(JsonSubTypes.class);
            return invalid(
                    field.isEmpty() ? "type" : field + ".type",
                    oneOf(Stream.of(subtypes.value()).map(JsonSubTypes.Type::name)));
        }
        if (error.getCause() instanceof IllegalArgumentException objection) {
            return invalid(field, Objection.faultOf(objection));
        }
        return invalid(
                field, expected(error instanceof MismatchedInputException mismatch ? mismatch.getTargetType() : null));
    }

    /** What a field of the type must be. */
    static Message expected(@Nullable Class<?> type) {
        if (type == null) {
            return Message.of("platform.must-be-as-documented");
        }
        if (type.isEnum()) {
            return oneOf(Stream.of(type.getEnumConstants()).map(constant -> Names.of((Enum<?>) constant)));
        }
        if (type == Integer.class || type == Long.class || type == int.class) {
            return Message.of("platform.must-be-whole");
        }
        if (Number.class.isAssignableFrom(type)) {
            return Message.of("platform.must-be-number");
        }
        if (type == Boolean.class || type == boolean.class) {
            return Message.of("platform.must-be-boolean");
        }
        if (type == String.class || type == Moment.class) {
            return Message.of("platform.must-be-string");
        }
        return Collection.class.isAssignableFrom(type)
                ? Message.of("platform.must-be-list")
                : Message.of("platform.must-be-object");
    }

    private static Message oneOf(Stream<String> choices) {
        return Message.of("platform.must-be-one-of").with("choices", Value.texts(choices.toList()));
    }

    private static Problem invalid(String field, Message fault) {
        return field.isEmpty()
                ? Problem.of(
                        ProblemCode.INVALID_FIELD,
                        Message.of("platform.whole-body").with("fault", fault))
                : Problem.ofField(ProblemCode.INVALID_FIELD, field, fault);
    }

    private static String path(JacksonException error) {
        String path = error.getPath().stream()
                .map(step ->
                        step.getPropertyName() == null ? "[" + step.getIndex() + "]" : "." + step.getPropertyName())
                .collect(joining());
        return path.replaceFirst("^\\.", "");
    }
}
