package org.commonwatt.metering.core.formats;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.files.Header;
import org.commonwatt.files.Row;
import org.commonwatt.files.Table;
import org.jspecify.annotations.Nullable;

/** Where a table says something about a value: in the row, in or above the header, or nowhere, because the format implies it. */
interface Field<T> {

    /** A field in one table, for one column of values. */
    interface Bound<T> {
        T in(Row row);

        /** Its value, if that is the same for every row. */
        default Optional<T> constant() {
            return Optional.empty();
        }
    }

    /** The same for every row. */
    record Fixed<T>(T value) implements Bound<T> {
        @Override
        public T in(Row row) {
            return value;
        }

        @Override
        public Optional<T> constant() {
            return Optional.of(value);
        }
    }

    /** Empty if the table does not have it. */
    Optional<Bound<T>> bind(Table table, int valueColumn);

    static <T> Field<T> always(T value) {
        return (table, valueColumn) -> Optional.of(new Fixed<>(value));
    }

    static <T> Field<T> absent() {
        return (table, valueColumn) -> Optional.empty();
    }

    static Field<String> column(String name) {
        return (table, valueColumn) -> at(table.header().column(name));
    }

    static Field<String> column(int index) {
        return (table, valueColumn) -> at(index);
    }

    /** The value column's own heading. */
    static Field<String> heading() {
        return (table, valueColumn) ->
                Optional.of(new Fixed<>(table.header().row().cell(valueColumn)));
    }

    /** A small table above the header: the cell under this name. */
    static Field<String> preamble(String name) {
        return (table, valueColumn) -> {
            List<Row> rows = above(table).toList();
            return IntStream.range(1, rows.size())
                    .filter(row -> new Header(rows.get(row - 1)).has(name))
                    .<Bound<String>>mapToObj(row ->
                            new Fixed<>(rows.get(row).cell(new Header(rows.get(row - 1)).column(name))))
                    .findFirst();
        };
    }

    /** A further header row, named in its first cell: its cell over the value column. */
    static Field<String> headerRow(String name) {
        return (table, valueColumn) -> above(table)
                .filter(row -> Header.key(row.cell(0)).equals(Header.key(name)))
                .<Bound<String>>map(row -> new Fixed<>(row.cell(valueColumn)))
                .findFirst();
    }

    /** A date and a time of day in two columns. */
    static Field<String> joined(Field<String> date, Field<String> time) {
        return (table, valueColumn) -> date.bind(table, valueColumn)
                .flatMap(day -> time.bind(table, valueColumn).map(clock -> row -> day.in(row) + " " + clock.in(row)));
    }

    /** Absent where the table gives one value for all rows, and that is this one. */
    default Field<T> unless(T nothing) {
        return (table, valueColumn) ->
                bind(table, valueColumn).filter(bound -> !bound.constant().equals(Optional.of(nothing)));
    }

    default Field<T> or(Field<T> other) {
        return (table, valueColumn) -> bind(table, valueColumn).or(() -> other.bind(table, valueColumn));
    }

    /** The function is called again only when the text changes. */
    default <R> Field<R> map(Function<T, R> meaning) {
        return (table, valueColumn) -> bind(table, valueColumn)
                .map(source -> source.constant()
                        .<Bound<R>>map(value -> new Fixed<>(meaning.apply(value)))
                        .orElseGet(() -> new Bound<>() {
                            private @Nullable T lastText;
                            private @Nullable R last;

                            @Override
                            public R in(Row row) {
                                T text = source.in(row);
                                if (last == null || !text.equals(lastText)) {
                                    last = meaning.apply(text);
                                    lastText = text;
                                }
                                return last;
                            }
                        }));
    }

    private static Optional<Bound<String>> at(int column) {
        return column < 0 ? Optional.empty() : Optional.of(row -> row.cell(column));
    }

    private static Stream<Row> above(Table table) {
        return table.sheet().head().stream()
                .filter(row -> row.line() < table.header().row().line() && !row.isBlank());
    }
}
