package org.commonwatt.metering.core.formats;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.DecimalStyle;
import org.commonwatt.files.Header;
import org.commonwatt.files.Row;
import org.commonwatt.files.Table;
import org.commonwatt.files.UnreadableFileException;
import org.commonwatt.metering.core.series.Grade;
import org.commonwatt.metering.core.series.Span;
import org.jspecify.annotations.Nullable;

/** Reads one table as its {@link Dialect} describes it. */
final class TableReader {
    private static final Message ROWS_LEFT_OUT = Message.of("formats.rows-left-out");

    private static final Set<String> NO_VALUE = Set.of("null", "nan", "n/a", "na", "none", "-");
    private static final int MAX_SERIES = 500_000;

    private record Column(
            int index,
            String heading,
            Field.Bound<String> meter,
            Field.Bound<Flow> flow,
            Field.Bound<Unit> unit,
            Field.Bound<Grade> grade,
            Field.Bound<String> register) {
        Column estimatedIn(int other) {
            return new Column(other, heading, meter, flow, unit, new Field.Fixed<>(Grade.ESTIMATED), register);
        }
    }

    /** Rows with the same key follow one another in time. */
    private record SeriesKey(String meter, Flow flow, String register) {}

    private final Dialect dialect;
    private final MeterFile file;
    private final Table table;
    private final ReadingSink sink;
    private final List<Column> columns;
    private final int estimates;
    private final boolean columnForEachMeter;
    private final DecimalStyle decimals;
    private final Supplier<Timing.Timer> newTimer;
    private final Field.Bound<String> device;
    private final Map<SeriesKey, Timing.Timer> timers = new HashMap<>();
    private SeriesKey lastKey = new SeriesKey("", Flow.OTHER, "");
    private Timing.@Nullable Timer lastTimer;
    private @Nullable String badCell;

    TableReader(Dialect dialect, MeterFile file, Table table, ReadingSink sink) throws IOException {
        this.dialect = dialect;
        this.file = file;
        this.table = table;
        this.sink = sink;
        columns = dialect.values().stream()
                .flatMap(values ->
                        values.columns().apply(table.header()).mapToObj(index -> bind(values, index, file, table)))
                .filter(column ->
                        column.flow().constant().filter(Flow.OTHER::equals).isEmpty())
                .toList();
        estimates = columns.size() == 1 ? table.header().column(dialect.extras().estimates()) : -1;
        columnForEachMeter = columns.stream()
                        .flatMap(column -> column.meter().constant().stream())
                        .distinct()
                        .count()
                > 1;
        decimals = file.source()
                .decimals(
                        table,
                        IntStream.concat(
                                        columns.stream().mapToInt(Column::index),
                                        IntStream.of(estimates).filter(index -> index >= 0))
                                .toArray());
        newTimer = dialect.timing()
                .bind(file.source(), table)
                .orElseThrow(() -> UnreadableFileException.malformed(
                        "The header of " + file.source().label() + " lacks the columns that give the time."));
        Dialect.Registers registers = dialect.extras().registers();
        device = (registers == null ? Field.<String>absent() : registers.device())
                .bind(table, 0)
                .orElse(new Field.Fixed<>(""));
    }

    void read() throws IOException {
        if (columns.isEmpty()) {
            return;
        }
        warnOfOtherColumns();
        // A file cut off in mid-row must not pass for one with empty cells. Wide tables often do leave those out.
        int needed = table.sheet().canShiftCells() && columns.size() <= 2
                ? columns.stream().mapToInt(Column::index).max().orElseThrow() + 1
                : 0;
        table.forEach(row -> {
            if (!dialect.extras().skipped().test(row)) {
                sink.row(row.line(), measurements -> read(row, needed, measurements));
                if (badCell != null) {
                    sink.reject(row.line(), badCell);
                    badCell = null;
                }
            }
        });
        timers.values().forEach(Timing.Timer::finish);
    }

    private void read(Row row, int neededCells, List<Measurement> measurements) {
        table.checkWidth(row);
        if (row.cells().size() < neededCells) {
            throw new BadValueException("the row ends after " + row.cells().size() + " of the header's "
                    + table.header().width() + " cells");
        }
        Column first = columns.get(0);
        if (columns.size() == 1
                && (first.unit().in(row) == Unit.OTHER || first.flow().in(row) == Flow.OTHER)) {
            sink.warn(ROWS_LEFT_OUT);
            return;
        }
        // Timed even if blank, since the order of stamps tells the repeated hour apart.
        Span span = timer(
                        first.meter().in(row),
                        first.flow().in(row),
                        first.register().in(row))
                .of(row);
        for (Column column : columns) {
            if (!isBlank(row.cell(column.index()))) {
                addApart(measurements, row, column, span);
            } else if (!isBlank(row.cell(estimates))) {
                add(measurements, row, column.estimatedIn(estimates), span);
            } else {
                sink.blank();
            }
        }
    }

    private static boolean isBlank(String text) {
        return text.isEmpty()
                || (!Character.isDigit(text.charAt(0)) && NO_VALUE.contains(text.toLowerCase(Locale.ROOT)));
    }

    /** One meter's bad cell must not lose its neighbours' values. */
    private void addApart(List<Measurement> measurements, Row row, Column column, Span span) {
        try {
            add(measurements, row, column, span);
        } catch (BadValueException e) {
            if (!columnForEachMeter) {
                throw e;
            }
            badCell = requireNonNullElse(badCell, String.valueOf(e.getMessage()));
        }
    }

    private void warnOfOtherColumns() {
        if (dialect.extras().optional().isEmpty()) {
            return;
        }
        Header header = table.header();
        header.headingsBeyond(IntStream.concat(
                        columns.stream().mapToInt(Column::index),
                        Stream.concat(dialect.headings().stream(), dialect.extras().optional().stream())
                                .mapToInt(header::column)))
                .forEach(heading -> sink.warn(
                        Message.of("formats.unread-column").with("column", BadValueException.quote(heading))));
    }

    private void add(List<Measurement> measurements, Row row, Column column, Span span) {
        BigDecimal number;
        long milliwattHours;
        try {
            number = row.number(column.index(), decimals);
            milliwattHours = column.unit().in(row).milliwattHours(number, span.seconds());
        } catch (BadValueException e) {
            throw new BadValueException(BadValueException.quote(column.heading()) + ": " + e.getMessage());
        }
        Dialect.Registers registers = dialect.extras().registers();
        if (registers == null) {
            column.flow()
                    .in(row)
                    .read(
                            measurements,
                            column.meter().in(row),
                            column.register().in(row),
                            span,
                            milliwattHours,
                            column.grade().in(row));
            double residue = column.unit().in(row).residue(number, span.seconds(), milliwattHours);
            if (residue != 0 && milliwattHours >= 0 && Math.abs(residue) < 1) {
                column.flow().in(row).channel().ifPresent(channel -> sink.roundedOff(channel, residue));
            }
        } else {
            measurements.add(new RegisterValue(
                    column.meter().in(row),
                    column.flow().in(row).ofRegister(),
                    column.register().in(row),
                    span.from(),
                    milliwattHours,
                    device.in(row),
                    registers.rollOver()));
        }
    }

    private Timing.Timer timer(String meter, Flow flow, String register) {
        if (lastTimer == null
                || flow != lastKey.flow()
                || !meter.equals(lastKey.meter())
                || !register.equals(lastKey.register())) {
            if (timers.size() > MAX_SERIES) {
                throw UnreadableFileException.tooLarge("There are more than " + MAX_SERIES + " series in "
                        + file.source().label() + "; split it.");
            }
            lastKey = new SeriesKey(meter, flow, register);
            lastTimer = timers.computeIfAbsent(lastKey, key -> newTimer.get());
        }
        return lastTimer;
    }

    private static Column bind(Values values, int index, MeterFile file, Table table) {
        String heading = table.header().row().cell(index);
        try {
            return new Column(
                    index,
                    heading,
                    values.meter()
                            .map(id -> Normalizer.normalize(id, Normalizer.Form.NFC))
                            .bind(table, index)
                            .orElseGet(() -> new Field.Fixed<>(file.requireMeter())),
                    values.flow()
                            .bind(table, index)
                            .orElseThrow(() -> new BadValueException("nothing says which direction it counts")),
                    values.unit().bind(table, index).orElseThrow(() -> new BadValueException("nothing says its unit")),
                    values.grade().bind(table, index).orElse(new Field.Fixed<>(Grade.ACTUAL)),
                    values.register().bind(table, index).orElse(new Field.Fixed<>(Measurement.WHOLE)));
        } catch (BadValueException e) {
            throw UnreadableFileException.malformed("The column " + BadValueException.quote(heading) + " of "
                    + file.source().label() + " cannot be read: " + e.getMessage() + ".");
        }
    }
}
