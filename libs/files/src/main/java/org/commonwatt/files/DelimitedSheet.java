package org.commonwatt.files;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/**
 * A text file read with one of the delimiters that it may use. The header that is found decides between them.
 *
 * <p>Records are cut out line by line before they are parsed, so that a stray quote spoils its own row and no other.
 */
final class DelimitedSheet implements Sheet {
    private static final String DELIMITERS = ",;\t|";

    private static final int MAX_LINES_IN_A_CELL = 20;

    private final Document document;
    private final char delimiter;
    private final CsvReader.CsvReaderBuilder parser;
    private final List<Row> head = new ArrayList<>();

    private DelimitedSheet(Document document, String headText, char delimiter) throws IOException {
        this.document = document;
        this.delimiter = delimiter;
        this.parser = CsvReader.builder().fieldSeparator(delimiter).allowExtraCharsAfterClosingQuote(true);
        read(new StringReader(headText), row -> head.add(row) && head.size() < HEAD_ROWS);
    }

    static List<Sheet> candidates(Document document) throws IOException {
        String head = document.head();
        List<Sheet> sheets = new ArrayList<>();
        for (int i = 0; i < DELIMITERS.length(); i++) {
            if (i == 0 || head.indexOf(DELIMITERS.charAt(i)) >= 0) {
                sheets.add(new DelimitedSheet(document, head, DELIMITERS.charAt(i)));
            }
        }
        return sheets;
    }

    @Override
    public List<Row> head() {
        return Collections.unmodifiableList(head);
    }

    @Override
    public void read(Predicate<Row> visitor) throws IOException {
        read(document.text(), visitor);
    }

    @Override
    public boolean impliesDecimalPoint() {
        return delimiter != ';';
    }

    private void read(Reader text, Predicate<Row> visitor) throws IOException {
        try (Lines lines = new Lines(text, document.label())) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                long number = lines.number();
                List<String> cells = line.indexOf('"') < 0 ? split(line) : parse(wholeRecord(line, lines));
                if (!visitor.test(new Row(number, cells))) {
                    return;
                }
            }
        }
    }

    private List<String> split(String line) {
        List<String> cells = new ArrayList<>();
        int from = 0;
        for (int to = line.indexOf(delimiter); to >= 0; to = line.indexOf(delimiter, from)) {
            cells.add(line.substring(from, to));
            from = to + 1;
        }
        cells.add(line.substring(from));
        return cells;
    }

    private List<String> parse(String record) {
        try {
            return parser.ofSingleCsvRecord(record).getFields();
        } catch (CsvParseException e) {
            return split(record);
        }
    }

    /** Joins the following lines on where a quoted cell runs over them and is then properly closed. */
    private String wholeRecord(String first, Lines lines) throws IOException {
        if (!hasOddQuotes(first)) {
            return first;
        }
        List<String> record = new ArrayList<>(List.of(first));
        while (record.size() < MAX_LINES_IN_A_CELL) {
            String line = lines.next();
            if (line == null) {
                break;
            }
            record.add(line);
            String bare = line.replace("\"\"", "");
            int quote = bare.indexOf('"');
            if (quote >= 0) {
                if (hasOddQuotes(line) && (quote == bare.length() - 1 || bare.charAt(quote + 1) == delimiter)) {
                    return String.join("\n", record);
                }
                break;
            }
        }
        for (int i = record.size() - 1; i > 0; i--) {
            lines.putBack(record.get(i));
        }
        return first;
    }

    private static boolean hasOddQuotes(String line) {
        boolean odd = false;
        for (int at = line.indexOf('"'); at >= 0; at = line.indexOf('"', at + 1)) {
            odd = !odd;
        }
        return odd;
    }
}
