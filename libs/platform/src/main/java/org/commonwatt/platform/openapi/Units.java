package org.commonwatt.platform.openapi;

import static java.util.Comparator.comparingInt;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.util.StringUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Gives each number its unit, as {@code x-unit} and in its description. The first of these decides: an entry
 * {@code Schema.field} in the table; the field's Java type; an entry {@code field}; the longest entry {@code *Suffix}.
 */
final class Units {
    private static final String UNIT = "x-unit";

    private final Map<String, String> unitByEntry = new HashMap<>();

    /** The table lists the entries of each unit. */
    Units(JsonNode table) {
        table.forEachEntry((unit, entries) -> entries.forEach(entry -> unitByEntry.put(entry.asString(), unit)));
    }

    void state(Document document) {
        document.schemas()
                .forEachEntry((owner, schema) -> schema.findValues("properties")
                        .forEach(fields ->
                                fields.forEachEntry((name, field) -> state(owner, name, (ObjectNode) field))));
        for (ObjectNode operation : document.operations()) {
            Document.parameters(operation)
                    .forEach(parameter -> state("", parameter.path("name").asString(), parameter));
        }
    }

    private void state(String owner, String name, ObjectNode field) {
        if (field.findValues("type").stream()
                .noneMatch(type -> List.of("number", "integer").contains(type.asString("")))) {
            return;
        }
        Optional<String> ofType = field.findValuesAsString(UNIT).stream().findFirst();
        Document.objects(field.findParents(UNIT).stream()).forEach(holder -> holder.remove(UNIT));
        entry(owner + "." + name)
                .or(() -> ofType)
                .or(() -> entry(name))
                .or(() -> bySuffix(name))
                .ifPresent(unit -> field.put(UNIT, unit)
                        .put("description", (field.path("description").asString("") + " Unit: " + unit + ".").strip()));
    }

    private Optional<String> entry(String key) {
        return Optional.ofNullable(unitByEntry.get(key));
    }

    /** {@code curtailedKwhByMeter} is in kWh, but {@code costPerKwh} is not. */
    private Optional<String> bySuffix(String name) {
        String measure = StringUtils.capitalize(name).replaceFirst("(By|At)[A-Z].*", "");
        return unitByEntry.keySet().stream()
                .filter(key -> key.startsWith("*"))
                .filter(key -> measure.endsWith(key.substring(1)) && !measure.endsWith("Per" + key.substring(1)))
                .max(comparingInt(String::length))
                .flatMap(this::entry);
    }
}
