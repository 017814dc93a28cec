package org.commonwatt.systemtests.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** Where a value departs from its schema. Unlike JSON Schema, this follows discriminators and refuses unknown fields. */
final class Mismatches {
    private final List<String> found = new ArrayList<>();

    List<String> found() {
        return found;
    }

    void check(String where, JsonNode value, Shape shape) {
        boolean fits = value.isNull()
                ? shape.isNullable()
                : switch (shape.type()) {
                    case "object" -> value.isObject();
                    case "array" -> value.isArray();
                    case "string" ->
                        value.isString()
                                && (shape.constants().isEmpty()
                                        || shape.constants().contains(value));
                    case "number" -> value.isNumber();
                    case "integer" -> value.isIntegralNumber();
                    case "boolean" -> value.isBoolean();
                    default -> false;
                };
        if (!fits) {
            found.add(where + " cannot be " + value);
        } else if (value.isArray()) {
            value.forEach(item -> check(where + "[]", item, shape.inner("items")));
        } else if (value.isObject()) {
            checkObject(where, value, shape);
        }
    }

    private void checkObject(String where, JsonNode value, Shape declared) {
        Shape shape = declared.subtypes().isEmpty()
                ? declared
                : declared.subtypes().get(value.path("type").asString(""));
        if (shape == null) {
            found.add(where + ".type cannot be " + value.path("type"));
            return;
        }
        Map<String, Shape> fields = shape.fields();
        shape.required().stream()
                .filter(name -> !value.has(name))
                .forEach(name -> found.add(where + "." + name + " is missing"));
        value.forEachEntry((name, field) -> {
            if (fields.containsKey(name)) {
                check(where + "." + name, field, fields.get(name));
            } else if (shape.get("additionalProperties").isObject()) {
                check(where + "." + name, field, shape.inner("additionalProperties"));
            } else if (!fields.isEmpty()) {
                found.add(where + "." + name + " is not documented");
            }
        });
    }
}
