package org.commonwatt.files;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The rows under a header. Titles above it, blank rows, comments and repeats of the header are left out. */
public record Table(Sheet sheet, Header header) {
    /** The first row, in the first of the sheets, that the test accepts as the header. */
    public static Optional<Table> find(List<Sheet> sheets, Predicate<Header> isHeader) {
        for (Sheet sheet : sheets) {
            for (Row row : sheet.head()) {
                Header header = new Header(row);
                if (isHeader.test(header)) {
                    return Optional.of(new Table(sheet, header));
                }
            }
        }
        return Optional.empty();
    }

    /** The refusal for a file in which no header has all the names. It tells what the nearest lacks. */
    public static UnreadableFileException lacking(String label, List<Sheet> sheets, List<String> names) {
        List<String> missing = sheets.stream()
                .flatMap(sheet -> sheet.head().stream())
                .map(Header::new)
                .map(header -> names.stream().filter(name -> !header.has(name)).toList())
                .min(Comparator.comparingInt(List::size))
                .orElse(names);
        return UnreadableFileException.malformed("The header of " + label + " lacks "
                + missing.stream().map(Header::plain).collect(joining(", ")) + ".");
    }

    /** Passes each row in turn until the visitor returns false. */
    public void scan(Predicate<Row> visitor) throws IOException {
        long headerLine = header.row().line();
        sheet.read(row -> row.line() <= headerLine
                || row.isBlank()
                || isComment(row.cell(0))
                || header.isRepeatedBy(row)
                || visitor.test(row));
    }

    public void forEach(Consumer<Row> visitor) throws IOException {
        scan(row -> {
            visitor.accept(row);
            return true;
        });
    }

    /** A number such as #12, or a spreadsheet's #REF!, is data. */
    private static boolean isComment(String firstCell) {
        return firstCell.startsWith("#") && !firstCell.matches("#(\\d.*|[A-Z/0]+[!?]|N/A|NV)");
    }

    /**
     * Refuses a row with more cells than the header has, since its values may sit in the wrong columns. A remark under an
     * empty heading is no sign of that.
     */
    public void checkWidth(Row row) {
        int columns = header.width();
        if (row.cells().size() > columns
                && sheet.canShiftCells()
                && row.width() > columns
                && (row.width() > header.row().cells().size()
                        || row.cell(row.width() - 1).matches("[-+\\d.,]+"))) {
            throw new BadValueException("the row has " + row.width() + " cells but the header has " + columns
                    + "; a value that contains the delimiter, such as a decimal comma, must be in quotes");
        }
    }
}
