package org.commonwatt.files;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** A table with one thing a row and known columns, such as a list of members or of cables. */
public final class Listing {
    /**
     * The columns of a listing. A name may list its spellings, as in {@link Header#has}.
     *
     * @param numbers and {@code stamps} name those whose spelling has to be worked out from the file
     */
    public record Columns(List<String> required, List<String> optional, List<String> numbers, List<String> stamps) {}

    private final Table table;
    private final Columns columns;
    private final DecimalStyle decimals;
    private final StampCache stamps;
    private final Map<String, Integer> places = new HashMap<>();

    /** Throws if no header has the required columns, naming those that it lacks. */
    public Listing(SourceFile file, Columns columns) throws IOException {
        List<Sheet> sheets = file.sheets();
        this.columns = columns;
        table = Table.find(sheets, header -> header.hasAll(columns.required()))
                .orElseThrow(() -> Table.lacking(file.label(), sheets, columns.required()));
        decimals = file.decimals(
                table, columns.numbers().stream().mapToInt(this::column).toArray());
        stamps = file.stamps(
                table,
                columns.stamps().stream()
                        .<Function<Row, String>>map(name -> row -> row.cell(column(name)))
                        .toList());
    }

    public Header header() {
        return table.header();
    }

    /** The headings that are none of the listing's columns. */
    public List<String> otherHeadings() {
        return table.header()
                .headingsBeyond(Stream.concat(columns.required().stream(), columns.optional().stream())
                        .mapToInt(this::column));
    }

    /** Passes each row to the reader, and each that it refuses to {@code onBadRow} with the reason. */
    public void forEach(Consumer<Cells> reader, BiConsumer<Cells, String> onBadRow) throws IOException {
        table.forEach(row -> {
            Cells cells = new Cells(row, this);
            try {
                table.checkWidth(row);
                reader.accept(cells);
            } catch (BadValueException e) {
                onBadRow.accept(cells, String.valueOf(e.getMessage()));
            }
        });
    }

    int column(String name) {
        return places.computeIfAbsent(name, table.header()::column);
    }

    DecimalStyle decimals() {
        return decimals;
    }

    StampCache stamps() {
        return stamps;
    }
}
