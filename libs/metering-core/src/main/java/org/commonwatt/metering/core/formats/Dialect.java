package org.commonwatt.metering.core.formats;

import java.io.IOException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.commonwatt.files.DateOrder;
import org.commonwatt.files.Header;
import org.commonwatt.files.ReadOptions;
import org.commonwatt.files.Row;
import org.commonwatt.files.Sheet;
import org.commonwatt.files.SourceFile;
import org.commonwatt.files.Table;
import org.commonwatt.files.UnreadableFileException;
import org.jspecify.annotations.Nullable;

/**
 * A format that is a table, in text, a workbook or JSON, described rather than programmed.
 *
 * @param headings what its header must have, by which it is recognised; a name may list its spellings
 * @param assumed what the format implies, unless the user says otherwise
 * @param fixed what the format lays down, whatever the user says
 */
record Dialect(
        String id,
        List<String> headings,
        Timing timing,
        List<Values> values,
        ReadOptions assumed,
        ReadOptions fixed,
        Extras extras)
        implements MeterFormat {

    /**
     * What few dialects need.
     *
     * @param firstRow recognises a file with no header, whose columns then are the headings
     * @param skipped rows under the header that hold no readings
     * @param registers makes the values cumulative
     * @param estimates the heading of values that stand in for empty ones
     * @param optional if given, a column that is none of these, the headings or the values gets a warning
     */
    record Extras(
            @Nullable Predicate<Row> firstRow,
            Predicate<Row> skipped,
            @Nullable Registers registers,
            String estimates,
            List<String> optional) {}

    /** {@code rollOver} is in milliwatt-hours, or 0 if not known. */
    record Registers(Field<String> device, long rollOver) {}

    static Dialect of(String id, List<String> headings, Timing timing, Values... values) {
        return new Dialect(
                id,
                headings,
                timing,
                List.of(values),
                ReadOptions.NONE,
                ReadOptions.NONE,
                new Extras(null, row -> false, null, "", List.of()));
    }

    /** A format of one country, where dates have the day first. */
    Dialect from(String zone) {
        return assuming(new ReadOptions(ZoneId.of(zone), DateOrder.DAY_FIRST, null, null));
    }

    Dialect assuming(ReadOptions options) {
        return new Dialect(id, headings, timing, values, options, fixed, extras);
    }

    Dialect alwaysInUtc() {
        return new Dialect(
                id, headings, timing, values, assumed, new ReadOptions(ZoneOffset.UTC, null, null, null), extras);
    }

    Dialect withoutHeaderIf(Predicate<Row> firstRow) {
        return with(new Extras(firstRow, extras.skipped(), extras.registers(), extras.estimates(), extras.optional()));
    }

    Dialect skipping(Predicate<Row> rows) {
        return with(new Extras(extras.firstRow(), rows, extras.registers(), extras.estimates(), extras.optional()));
    }

    Dialect cumulative(Registers registers) {
        return with(new Extras(extras.firstRow(), extras.skipped(), registers, extras.estimates(), extras.optional()));
    }

    Dialect withEstimatesUnder(String heading) {
        return with(new Extras(extras.firstRow(), extras.skipped(), extras.registers(), heading, extras.optional()));
    }

    Dialect warningOfColumnsBeyond(String... optional) {
        return with(new Extras(
                extras.firstRow(), extras.skipped(), extras.registers(), extras.estimates(), List.of(optional)));
    }

    @Override
    public boolean recognises(SourceFile file) throws IOException {
        return !tables(file).isEmpty();
    }

    @Override
    public void read(MeterFile file, ReadingSink sink) throws IOException {
        SourceFile source = file.source().assuming(assumed).insisting(fixed);
        for (Table table : tables(source)) {
            new TableReader(this, new MeterFile(source, file.meter()), table, sink).read();
        }
    }

    /** Whether a header lacks just one of several headings. */
    boolean nearlyRecognises(SourceFile file) throws IOException {
        return headings.size() > 3
                && Table.find(
                                file.sheets(),
                                header -> headings.stream().filter(header::has).count() == headings.size() - 1)
                        .isPresent();
    }

    UnreadableFileException refusal(SourceFile file) throws IOException {
        return Table.find(file.sheets(), header -> header.hasAll(headings)).isPresent()
                ? UnreadableFileException.malformed("There is no column of values in " + file.label() + ".")
                : Table.lacking(file.label(), file.sheets(), headings);
    }

    /** Every sheet of a workbook that fits; of the ways to read a text, the first. */
    private List<Table> tables(SourceFile file) throws IOException {
        List<Table> tables = new ArrayList<>();
        for (Sheet sheet : file.sheets()) {
            if (tables.isEmpty() || !sheet.canShiftCells()) {
                Table.find(List.of(sheet), this::fits)
                        .or(() -> withoutHeader(sheet))
                        .ifPresent(tables::add);
            }
        }
        return tables;
    }

    private boolean fits(Header header) {
        return header.hasAll(headings)
                && values.stream()
                        .anyMatch(some -> some.columns().apply(header).findAny().isPresent());
    }

    private Optional<Table> withoutHeader(Sheet sheet) {
        Predicate<Row> firstRow = extras.firstRow();
        return firstRow == null
                ? Optional.empty()
                : sheet.head().stream()
                        .filter(firstRow)
                        .findFirst()
                        .map(first -> new Table(sheet, new Header(new Row(first.line() - 1, headings))));
    }

    private Dialect with(Extras others) {
        return new Dialect(id, headings, timing, values, assumed, fixed, others);
    }
}
