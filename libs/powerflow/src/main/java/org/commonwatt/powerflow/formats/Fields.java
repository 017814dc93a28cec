package org.commonwatt.powerflow.formats;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.Document;
import org.commonwatt.files.UnreadableFileException;
import org.commonwatt.powerflow.model.Line;
import org.commonwatt.powerflow.solver.Circuit;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** A JSON object, read by the names of its fields. A bad one throws a {@link BadValueException} that names it. */
record Fields(JsonNode node) {

    private static final int MAX_BYTES = 48 << 20;
    private static final long MAX_TOKENS = 6_000_000;
    private static final double MAX_MAGNITUDE = 1e60;

    private static final JsonMapper JSON = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(MAX_BYTES)
                            .maxTokenCount(MAX_TOKENS)
                            .build())
                    .enable(
                            JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                            JsonReadFeature.ALLOW_TRAILING_COMMA,
                            JsonReadFeature.ALLOW_JAVA_COMMENTS)
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .build())
            .build();

    static Fields parse(Document file) throws IOException {
        if (file.size() > MAX_BYTES) {
            throw UnreadableFileException.tooLarge(
                    "A JSON model may be " + (MAX_BYTES >> 20) + " MiB; save it without profiles and results.");
        }
        try (Reader text = file.text()) {
            return new Fields(JSON.readTree(text));
        } catch (JacksonException e) {
            throw notJson(file.label(), e);
        }
    }

    /** A field that holds an object, or the text of one. */
    Fields nested(String name) {
        JsonNode value = node.path(name);
        try {
            return new Fields(value.isString() ? JSON.readTree(value.stringValue()) : value);
        } catch (JacksonException e) {
            throw notJson("the field " + name, e);
        }
    }

    /** Runs the reader, and refuses the file for a bad value of the thing so described. */
    static void reading(String what, Runnable reader) {
        try {
            reader.run();
        } catch (BadValueException e) {
            throw UnreadableFileException.malformed(what + ": " + e.getMessage() + ".");
        }
    }

    /** Each of a list. A row that is itself a list is read by the names of the columns. */
    List<Fields> rows(String name, JsonNode columns) {
        JsonNode rows = node.path(name);
        if (has(name) && !rows.isArray()) {
            throw UnreadableFileException.malformed(BadValueException.quote(name) + " must be a list.");
        }
        if (rows.size() > Circuit.MAX_ELEMENTS) {
            throw UnreadableFileException.tooLarge(
                    "A network may have " + Circuit.MAX_ELEMENTS + " elements; split it by substation.");
        }
        return rows.valueStream()
                .map(row -> row.isArray() ? named(row, columns) : new Fields(row))
                .toList();
    }

    /** A null and a NaN are absent too. */
    boolean has(String name) {
        return isGiven(node.path(name));
    }

    double number(String name) {
        return number(name, node.path(name));
    }

    double number(String name, double otherwise) {
        return has(name) ? number(name) : otherwise;
    }

    double positive(String name) {
        if (number(name) <= 0) {
            throw new BadValueException(name + " must be above zero");
        }
        return number(name);
    }

    double positive(String name, double otherwise) {
        return has(name) ? positive(name) : otherwise;
    }

    double notNegative(String name) {
        if (number(name) < 0) {
            throw new BadValueException(name + " must not be negative");
        }
        return number(name);
    }

    /** Where it is absent, zero or infinite, there is no rating. */
    double rating(String name) {
        return node.path(name).isNumber() && node.path(name).doubleValue() > 0
                ? node.path(name).doubleValue()
                : Line.UNRATED;
    }

    /** One of a list of three. */
    double ofPhase(String name, int phase) {
        if (node.path(name).size() != 3) {
            throw new BadValueException(name + " must be a list of three numbers");
        }
        return number(name, node.path(name).path(phase));
    }

    boolean flag(String name, boolean otherwise) {
        return !has(name)
                ? otherwise
                : node.path(name).isBoolean() ? node.path(name).booleanValue() : number(name) != 0;
    }

    /** A whole number reads the same with or without a decimal point. */
    String text(String name) {
        JsonNode value = node.path(name);
        if (!has(name) || value.isContainer() || value.asString().isBlank()) {
            throw new BadValueException(name + " is missing");
        }
        return ElementNames.checked(
                value.isNumber() && value.canConvertToLong()
                        ? Long.toString(value.asLong())
                        : value.asString().strip());
    }

    String text(String name, String otherwise) {
        return has(name)
                        && !node.path(name).isContainer()
                        && !node.path(name).asString().isBlank()
                ? text(name)
                : otherwise;
    }

    /** For a format of our own, in which an unknown field is a slip of the hand. */
    Fields only(String... names) {
        if (!node.isObject()) {
            throw new BadValueException("it must be an object with " + String.join(", ", names));
        }
        for (String name : node.propertyNames()) {
            if (!List.of(names).contains(name)) {
                throw new BadValueException("the field " + BadValueException.quote(name)
                        + " is unknown; the fields are " + String.join(", ", names));
            }
        }
        return this;
    }

    private static boolean isGiven(JsonNode value) {
        return !value.isMissingNode() && !value.isNull() && !(value.isDouble() && Double.isNaN(value.doubleValue()));
    }

    private static double number(String name, JsonNode value) {
        if (!isGiven(value)) {
            throw new BadValueException(name + " is missing");
        }
        if (!value.isNumber() || Math.abs(value.numberValue().doubleValue()) > MAX_MAGNITUDE) {
            throw new BadValueException(
                    name + " " + BadValueException.quote(value.toString()) + " is not a finite number");
        }
        return value.numberValue().doubleValue();
    }

    private static Fields named(JsonNode row, JsonNode columns) {
        ObjectNode object = JSON.createObjectNode();
        for (int i = 0; i < Math.min(row.size(), columns.size()); i++) {
            object.set(columns.get(i).asString(""), row.get(i));
        }
        return new Fields(object);
    }

    private static UnreadableFileException notJson(String label, JacksonException cause) {
        return cause instanceof StreamConstraintsException
                ? UnreadableFileException.tooLarge(
                        "The JSON of " + label + " is too large or too deeply nested for a network model.")
                : UnreadableFileException.malformed("The JSON of " + label + " is broken"
                        + (cause.getLocation() == null
                                ? ""
                                : " at line " + cause.getLocation().getLineNr() + ", column "
                                        + cause.getLocation().getColumnNr())
                        + ": " + BadValueException.quote(String.valueOf(cause.getOriginalMessage())) + ".");
    }
}
