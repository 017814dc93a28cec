package org.commonwatt.gateway.jobs;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commonwatt.platform.web.CsvDownload;
import tools.jackson.databind.JsonNode;

/** One list of a job's result as rows and columns. Nested objects become columns with dots in their names. */
record ResultTable(List<Map<String, String>> rows) {

    /** A table has the warnings in English, and would be another table if their messages counted as rows or columns. */
    private static final String MESSAGES = "warningMessages";

    /** {@code path} leads through lists, as in {@code scenarios.members}, and each row begins with its parents' first columns. An empty one gives the result itself. */
    static ResultTable of(JsonNode result, String path) {
        List<Map<String, String>> rows = new ArrayList<>();
        collect(result, path.isEmpty() ? List.of() : List.of(path.split("\\.", -1)), Map.of(), rows);
        return new ResultTable(rows);
    }

    /** The paths of all lists of objects in a result. */
    static List<String> paths(JsonNode node) {
        return fieldsOf(node)
                .filter(field ->
                        field.getValue().isObject() || field.getValue().path(0).isObject())
                .flatMap(field -> Stream.concat(
                        Stream.of(field.getKey())
                                .filter(name -> field.getValue().isArray()),
                        itemsOf(field.getValue())
                                .flatMap(item -> paths(item).stream())
                                .map(inner -> field.getKey() + "." + inner)))
                .distinct()
                .toList();
    }

    List<String> columns() {
        return rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
    }

    private static Stream<Map.Entry<String, JsonNode>> fieldsOf(JsonNode node) {
        return node.propertyStream().filter(field -> !field.getKey().equals(MESSAGES));
    }

    private static Stream<JsonNode> itemsOf(JsonNode node) {
        return node.isArray() ? node.valueStream() : Stream.of(node).filter(JsonNode::isObject);
    }

    private static void collect(
            JsonNode node, List<String> path, Map<String, String> parents, List<Map<String, String>> rows) {
        if (path.isEmpty()) {
            Map<String, String> row = new LinkedHashMap<>(parents);
            flatten("", node, row);
            rows.add(row);
            return;
        }
        JsonNode child = node.path(path.get(0));
        itemsOf(child).forEach(item -> {
            Map<String, String> keys = new LinkedHashMap<>(parents);
            if (path.size() > 1 && child.isArray()) {
                item.propertyStream()
                        .findFirst()
                        .ifPresent(first -> flatten(path.get(0) + "." + first.getKey(), first.getValue(), keys));
            }
            collect(item, path.subList(1, path.size()), keys, rows);
        });
    }

    private static void flatten(String name, JsonNode value, Map<String, String> row) {
        if (value.isObject()) {
            fieldsOf(value)
                    .forEach(field -> flatten(
                            name.isEmpty() ? field.getKey() : name + "." + field.getKey(), field.getValue(), row));
        } else if (value.isNumber()) {
            row.put(name, value.decimalValue().stripTrailingZeros().toPlainString());
        } else if (!value.isArray()) {
            row.put(name, CsvDownload.text(value.asString("")));
        } else if (!value.path(0).isObject()) {
            row.put(
                    name,
                    CsvDownload.text(
                            value.valueStream().map(item -> item.asString("")).collect(joining(", "))));
        }
    }
}
