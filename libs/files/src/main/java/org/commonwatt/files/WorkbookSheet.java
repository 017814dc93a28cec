package org.commonwatt.files;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;

/** One sheet of an .xlsx workbook. Cells formatted as dates or times become ISO text; formulas give their saved values. */
final class WorkbookSheet implements Sheet {
    private static final int MAX_SHEETS = 20;
    private static final int MAX_COLUMNS = 16_384;
    private static final long SECONDS_A_DAY = Duration.ofDays(1).toSeconds();
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^hms\\]][^\\]]*]|(?i)general");
    private static final Pattern DATE_LETTERS = Pattern.compile("(?i)[ydhs]");

    private final Document document;
    private final int index;
    private final List<Row> head = new ArrayList<>();
    private final Map<Integer, Boolean> isDateFormat = new HashMap<>();

    private WorkbookSheet(Document document, int index) {
        this.document = document;
        this.index = index;
    }

    static List<Sheet> all(Document document) throws IOException {
        List<Sheet> sheets = new ArrayList<>();
        try (ReadableWorkbook workbook = guarded(document, () -> open(document))) {
            for (int index = 0;
                    index < Math.min(MAX_SHEETS, workbook.getSheets().count());
                    index++) {
                WorkbookSheet sheet = new WorkbookSheet(document, index);
                sheet.read(workbook, row -> sheet.head.add(row) && sheet.head.size() < HEAD_ROWS);
                sheets.add(sheet);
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
        try (ReadableWorkbook workbook = guarded(document, () -> open(document))) {
            read(workbook, visitor);
        }
    }

    @Override
    public boolean impliesDecimalPoint() {
        return true;
    }

    @Override
    public boolean canShiftCells() {
        return false;
    }

    private void read(ReadableWorkbook workbook, Predicate<Row> visitor) {
        Iterator<org.dhatim.fastexcel.reader.Row> rows = guarded(
                document,
                () -> workbook.getSheet(index).orElseThrow().openStream().iterator());
        boolean more = true;
        while (more && guarded(document, rows::hasNext)) {
            more = visitor.test(guarded(document, () -> row(rows.next(), workbook.isDate1904())));
        }
    }

    private Row row(org.dhatim.fastexcel.reader.Row source, boolean from1904) {
        List<String> cells = new ArrayList<>();
        BitSet numbers = new BitSet();
        for (int column = 0; column < Math.min(MAX_COLUMNS, source.getCellCount()); column++) {
            Cell cell = source.getCell(column);
            if (cell != null && cell.getValue() instanceof BigDecimal number) {
                numbers.set(column);
                cells.add(isDate(cell) ? dateText(number.doubleValue(), from1904) : numberText(number));
            } else {
                cells.add(
                        cell == null
                                ? ""
                                : cell.getType() == CellType.ERROR
                                        ? String.valueOf(cell.getRawValue())
                                        : cell.getText());
            }
        }
        return new Row(source.getRowNum(), cells, column -> column >= 0 && numbers.get(column));
    }

    private boolean isDate(Cell cell) {
        Integer id = cell.getDataFormatId();
        return id != null
                && isDateFormat.computeIfAbsent(
                        id,
                        key -> (id >= 14 && id <= 22)
                                || (id >= 45 && id <= 47)
                                || DATE_LETTERS
                                        .matcher(LITERALS.matcher(requireNonNullElse(cell.getDataFormatString(), ""))
                                                .replaceAll(""))
                                        .find());
    }

    /** A whole number is written out while a spreadsheet still keeps all its digits, since it may be an id. */
    private static String numberText(BigDecimal number) {
        BigDecimal bare = number.stripTrailingZeros();
        return bare.scale() <= 0 && bare.precision() - bare.scale() <= 15 ? bare.toPlainString() : bare.toString();
    }

    private static String dateText(double days, boolean from1904) {
        long seconds = Math.round(days * SECONDS_A_DAY);
        if (seconds >= 0 && seconds <= SECONDS_A_DAY) {
            return String.format(Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
        }
        LocalDateTime time = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30))
                .atStartOfDay()
                .plusSeconds(seconds);
        return seconds % SECONDS_A_DAY == 0 ? time.toLocalDate().toString() : time.toString();
    }

    private static ReadableWorkbook open(Document document) throws IOException {
        return new ReadableWorkbook(document.bytes(), new ReadingOptions(true, true));
    }

    private interface Step<T> {
        T run() throws IOException;
    }

    /** The library meets damage with exceptions of many kinds. */
    private static <T> T guarded(Document document, Step<T> step) {
        try {
            return step.run();
        } catch (IOException | RuntimeException e) {
            throw UnreadableFileException.malformed("The workbook in " + document.label()
                    + " is damaged, or is another kind of document; save it again as .xlsx or CSV.");
        }
    }
}
