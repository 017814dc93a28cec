package org.commonwatt.files;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;

/**
 * A JSON document's first list of objects, as a table. The values outside any list, such as a meter's id or a unit, are
 * further columns that are the same in every row.
 */
final class JsonSheet implements Sheet {
    private static final int MAX_COLUMNS = 1000;
    private static final Pattern START = Pattern.compile("\\{\\s*\"|\\[\\s*[{\\]]");
    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_DEPTH)
                    .maxStringLength(Lines.MAX_LINE_CHARS)
                    .build())
            .build();

    private record Value(String text, boolean isNumber) {}

    private record Item(long line, Map<String, Value> fields) {}

    private final Document document;
    private final Map<String, Value> constants = new LinkedHashMap<>();
    private final List<String> columns;
    private final List<Row> head = new ArrayList<>();

    JsonSheet(Document document) throws IOException {
        this.document = document;
        Set<String> names = new LinkedHashSet<>();
        List<Item> first = new ArrayList<>();
        walk(
                item -> {
                    item.fields().keySet().stream()
                            .limit(MAX_COLUMNS - names.size())
                            .forEach(names::add);
                    return first.size() == HEAD_ROWS || first.add(item);
                },
                true);
        constants.keySet().removeAll(names);
        names.addAll(constants.keySet());
        columns = List.copyOf(names);
        head.add(new Row(0, columns));
        first.forEach(item -> head.add(row(item)));
    }

    static boolean startsLikeJson(String head) {
        return START.matcher(head).lookingAt();
    }

    @Override
    public List<Row> head() {
        return Collections.unmodifiableList(head);
    }

    @Override
    public void read(Predicate<Row> visitor) throws IOException {
        walk(item -> visitor.test(row(item)), false);
    }

    @Override
    public boolean impliesDecimalPoint() {
        return true;
    }

    @Override
    public boolean canShiftCells() {
        return false;
    }

    private Row row(Item item) {
        List<Value> values = columns.stream()
                .map(name -> item.fields().getOrDefault(name, constants.getOrDefault(name, new Value("", false))))
                .toList();
        return new Row(
                item.line(),
                values.stream().map(Value::text).toList(),
                column -> column >= 0 && values.get(column).isNumber());
    }

    private void walk(Predicate<Item> visitor, boolean learnConstants) throws IOException {
        try (JsonParser json = JSON.createParser(ObjectReadContext.empty(), document.text())) {
            String listName = null;
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token == JsonToken.START_OBJECT
                        && json.streamReadContext().getParent().inRoot()
                        && listName != null) {
                    throw UnreadableFileException.malformed("There are several JSON documents in " + document.label()
                            + "; zip them as separate files.");
                } else if (learnConstants
                        && token.isScalarValue()
                        && json.currentName() != null
                        && constants.size() < MAX_COLUMNS) {
                    constants.putIfAbsent(json.currentName(), value(json));
                } else if (token == JsonToken.START_ARRAY) {
                    String name = requireNonNullElse(json.currentName(), "");
                    while (json.nextToken() != JsonToken.END_ARRAY) {
                        if (json.currentToken() != JsonToken.START_OBJECT
                                || (listName != null && !listName.equals(name))) {
                            json.skipChildren();
                        } else if (visitor.test(item(json))) {
                            listName = name;
                        } else {
                            return;
                        }
                    }
                }
            }
        } catch (StreamConstraintsException e) {
            throw UnreadableFileException.tooLarge("The JSON in " + document.label() + " is nested more than "
                    + MAX_DEPTH + " deep, or has an overlong value.");
        } catch (JacksonException e) {
            TokenStreamLocation at = e.getLocation();
            throw UnreadableFileException.malformed("The JSON in " + document.label() + " is damaged or cut short"
                    + (at == null ? "." : " at line " + at.getLineNr() + ", column " + at.getColumnNr() + "."));
        }
    }

    private static Item item(JsonParser json) {
        Item item = new Item(json.currentTokenLocation().getLineNr(), new LinkedHashMap<>());
        for (String name = json.nextName(); name != null; name = json.nextName()) {
            if (json.nextToken().isScalarValue() && item.fields().size() < MAX_COLUMNS) {
                item.fields().put(name, value(json));
            }
            json.skipChildren();
        }
        return item;
    }

    private static Value value(JsonParser json) {
        return new Value(
                json.currentToken() == JsonToken.VALUE_NULL ? "" : json.getString(),
                json.currentToken().isNumeric());
    }
}
