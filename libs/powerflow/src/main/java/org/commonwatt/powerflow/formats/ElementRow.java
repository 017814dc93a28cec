package org.commonwatt.powerflow.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.DecimalStyle;
import org.commonwatt.files.DelimitedSheet;
import org.commonwatt.files.Document;
import org.commonwatt.files.Header;
import org.commonwatt.files.Row;
import org.commonwatt.files.Sheet;
import org.commonwatt.files.Table;
import org.commonwatt.files.UnreadableFileException;
import org.commonwatt.powerflow.model.Network;
import org.commonwatt.powerflow.solver.Circuit;

/** One row of a CSV file that lists elements. A network is used whole or not at all, so any bad row refuses the file. */
final class ElementRow {
    private final Row row;
    private final Header header;
    private final DecimalStyle decimals;

    private ElementRow(Row row, Header header, DecimalStyle decimals) {
        this.row = row;
        this.header = header;
        this.decimals = decimals;
    }

    /** Reads each row, given the columns that must exist. The first of them names the element. */
    static <T> List<T> readAll(Document file, List<String> texts, List<String> numbers, Function<ElementRow, T> reader)
            throws IOException {
        List<String> required = Stream.concat(texts.stream(), numbers.stream()).toList();
        List<Sheet> sheets = DelimitedSheet.candidates(file);
        Table table = Table.find(sheets, header -> header.hasAll(required))
                .orElseThrow(() -> noHeader(file, sheets, required));
        DecimalStyle decimals = DecimalStyle.detect(
                table,
                numbers.stream().mapToInt(table.header()::column).toArray(),
                "save " + file.label() + " with commas between cells and decimal points");
        List<T> elements = new ArrayList<>();
        Set<String> names = new HashSet<>();
        table.forEach(row -> {
            ElementRow element = new ElementRow(row, table.header(), decimals);
            try {
                table.checkWidth(row);
                if (!names.add(Network.key(element.text(texts.get(0))))) {
                    throw new BadValueException("an earlier row has the same name");
                }
                if (names.size() > Circuit.MAX_ELEMENTS) {
                    throw new BadValueException("a network may have " + Circuit.MAX_ELEMENTS + " elements");
                }
                elements.add(reader.apply(element));
            } catch (BadValueException e) {
                throw UnreadableFileException.malformed(file.label() + " line " + row.line() + ", "
                        + BadValueException.quote(element.optional(texts.get(0))) + ": " + e.getMessage() + ".");
            }
        });
        return elements;
    }

    private static UnreadableFileException noHeader(Document file, List<Sheet> sheets, List<String> required) {
        List<String> missing = Table.find(sheets, header -> header.has(required.get(0)))
                .map(table -> required.stream()
                        .filter(name -> !table.header().has(name))
                        .toList())
                .orElse(required);
        return UnreadableFileException.malformed(
                file.label() + " lacks the columns " + String.join(", ", missing) + ".");
    }

    String optional(String column) {
        return row.cell(header.column(column));
    }

    String text(String column) {
        String text = optional(column);
        if (text.isEmpty() || text.chars().anyMatch(Character::isISOControl)) {
            throw new BadValueException(column + (text.isEmpty() ? " is empty" : " holds a control character"));
        }
        return text;
    }

    double number(String column) {
        String text = text(column);
        try {
            double value = decimals.parse(text).doubleValue();
            if (Math.abs(value) > 1e12) {
                throw new BadValueException(BadValueException.quote(text) + " is too large");
            }
            return value;
        } catch (BadValueException e) {
            throw new BadValueException(column + " " + e.getMessage());
        }
    }

    double notNegative(String column) {
        if (number(column) < 0) {
            throw new BadValueException(column + " must not be negative");
        }
        return number(column);
    }

    double positive(String column) {
        if (number(column) <= 0) {
            throw new BadValueException(column + " must be above zero");
        }
        return number(column);
    }

    /** The value that the cell's text stands for, in any letter case. */
    <T> T choice(String column, Map<String, T> choices) {
        T chosen = choices.get(Network.key(text(column)));
        if (chosen == null) {
            throw new BadValueException(column + " " + BadValueException.quote(text(column)) + " is not one of "
                    + String.join(", ", new TreeSet<>(choices.keySet())));
        }
        return chosen;
    }
}
