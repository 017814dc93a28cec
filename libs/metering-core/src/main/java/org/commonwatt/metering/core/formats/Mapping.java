package org.commonwatt.metering.core.formats;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Objection;
import org.commonwatt.files.DateOrder;
import org.commonwatt.files.DecimalStyle;
import org.commonwatt.files.Header;
import org.commonwatt.files.ReadOptions;
import org.commonwatt.kernel.Ids;
import org.jspecify.annotations.Nullable;

/** An operator's description of a CSV or .xlsx layout. Columns are named by their headings. */
public record Mapping(
        @Schema(
                description =
                        "The heading of the column that names each row's meter. Without it, each of `values` names its meter, or the import does.")
        @Nullable
        String meterColumn,

        @Schema(
                description =
                        "The heading of the column with the start of each interval. Required without `endColumn`. For cumulative registers, it is the time of the reading.")
        @Nullable
        String startColumn,

        @Schema(
                description =
                        "The heading of the column with the end of each interval. Required without `startColumn`. For cumulative registers, it is the time of the reading.")
        @Nullable
        String endColumn,

        @Schema(
                description =
                        "The heading of the column with the date, where the columns of time hold only the time of day. Without it, they hold the date too.")
        @Nullable
        String dateColumn,

        @Schema(
                description =
                        "The length of each interval, from 1 to 1440. This or `lengthColumn` is required where only one end is given, except for cumulative registers.")
        @Nullable
        Integer minutes,

        @Schema(
                description =
                        "The heading of a column with each interval's length, in minutes or such as PT15M. Without it, `minutes` or the two ends give the length.")
        @Nullable
        String lengthColumn,

        @Schema(
                type = "string",
                description =
                        "The zone of times that state no offset. The import's `timeZone` overrules it. Left out, such times need that parameter.")
        @Nullable
        ZoneId timeZone,

        @Schema(
                description =
                        "Whether the day or the month comes first, in a file whose dates could all be read both ways. The import's `dateOrder` overrules it. Left out, such a file needs that parameter.")
        @Nullable
        DateOrder dateOrder,

        @Schema(
                description =
                        "The decimal mark of the file's numbers. The import's `decimal` overrules it. Left out, it is worked out from the numbers.")
        @Nullable
        DecimalStyle decimal,

        @Schema(description = "The columns that hold energy or power. Required, with 1 to " + MAX_VALUES + " items.")
        List<MappedValue> values,

        @Schema(
                description =
                        "The heading of a column of quality codes. A value is an estimate unless its code is empty or one of `actualCodes`. Without it, every value counts as measured.")
        @Nullable
        String qualityColumn,

        @Schema(
                description =
                        "The codes that mark a measured value. Required with `qualityColumn`, and allowed only with that.")
        @Nullable
        List<String> actualCodes,

        @Schema(
                description =
                        "Give it, even empty, when the values are readings of registers that count up. Left out, each value is that of its own interval.")
        @Nullable
        Cumulative cumulative) {

    static final int MAX_VALUES = 2000;

    /** One column of values, or all that nothing else names. */
    public record MappedValue(
            @Schema(
                    description =
                            "The heading of the column. Left out, it means every column that is not otherwise named, each with its meter's id as its heading.")
            @Nullable
            String column,

            @Schema(
                    description =
                            "The meter whose values `column` holds. Left out, `meterColumn` or the import names it.")
            @Nullable
            String meter,

            @Schema(
                    description =
                            "What the values count. `net` and `battery` are signed, with import and charging positive. `other` ignores the column. Required without `channelColumn`.")
            @Nullable
            Flow channel,

            @Schema(
                    description =
                            "The heading of a column whose text says what each row counts, as `channels` translates it. Required without `channel`.")
            @Nullable
            String channelColumn,

            @Schema(
                    description =
                            "The channel that each text of `channelColumn` stands for. Required with `channelColumn`, and allowed only with that.")
            @Nullable
            Map<String, Flow> channels,

            @Schema(
                    description =
                            "Wh, kWh or MWh; or W, kW or MW for mean power. Required unless `channel` is `other`.")
            @Nullable
            String unit) {

        public MappedValue {
            require((channel == null) != (channelColumn == null), Message.of("formats.channel-or-column"));
            require(
                    (channelColumn == null) == (channels == null)
                            && (channels == null || channels.values().stream().allMatch(Objects::nonNull)),
                    Message.of("formats.channel-column-needs-channels"));
            require(unit != null || channel == Flow.OTHER, Message.of("formats.unit-required"));
            require(
                    unit == null
                            || Stream.of("wh", "kwh", "mwh", "w", "kw", "mw").anyMatch(unit::equalsIgnoreCase),
                    Message.of("formats.unknown-unit"));
            require(
                    meter == null || Ids.isValid(meter),
                    Message.of("formats.bad-meter-id").with("rule", Message.verbatim(Ids.RULE)));
        }
    }

    /** How registers behave. */
    public record Cumulative(
            @Schema(
                    description =
                            "The heading of the column with the meter's serial number. A change of it is an exchange of meters. Without it, an exchange is told from the values alone.")
            @Nullable
            String deviceColumn,

            @Schema(
                    description =
                            "The value at which a register starts again from zero. Worked out from its digits unless given.")
            @Nullable
            BigDecimal rollOverKwh) {
        public Cumulative {
            require(
                    rollOverKwh == null
                            || (rollOverKwh.compareTo(BigDecimal.ONE) >= 0
                                    && rollOverKwh.compareTo(BigDecimal.valueOf(1e9)) <= 0),
                    Message.of("formats.roll-over-range"));
        }
    }

    public Mapping {
        require(
                values != null
                        && !values.isEmpty()
                        && values.size() <= MAX_VALUES
                        && values.stream().allMatch(Objects::nonNull),
                Message.of("formats.values-count").with("limit", MAX_VALUES));
        require(
                values.stream().filter(value -> value.column() == null).count() <= 1,
                Message.of("formats.one-unnamed-column"));
        require(startColumn != null || endColumn != null, Message.of("formats.time-column-required"));
        long ways = Stream.of(startColumn != null && endColumn != null, minutes != null, lengthColumn != null)
                .filter(given -> given)
                .count();
        require(
                cumulative != null ? ways == 0 : ways == 1,
                cumulative != null
                        ? Message.of("formats.register-has-no-length")
                        : Message.of("formats.length-in-one-way"));
        require(minutes == null || (minutes >= 1 && minutes <= 1440), Message.of("formats.minutes-range"));
        require(
                cumulative == null
                        || values.stream()
                                .noneMatch(value -> value.unit() != null
                                        && Unit.parse(value.unit()).isPower()),
                Message.of("formats.register-counts-energy"));
        require(
                (qualityColumn == null) == (actualCodes == null)
                        && (actualCodes == null || actualCodes.stream().allMatch(Objects::nonNull)),
                Message.of("formats.quality-column-needs-codes"));
    }

    MeterFormat toFormat(String id) {
        List<String> headings = Stream.concat(
                        Stream.of(
                                meterColumn,
                                startColumn,
                                endColumn,
                                dateColumn,
                                lengthColumn,
                                qualityColumn,
                                cumulative == null ? null : cumulative.deviceColumn()),
                        values.stream().flatMap(value -> Stream.of(value.column(), value.channelColumn())))
                .filter(Objects::nonNull)
                .map(Header::key)
                .toList();
        Dialect dialect = Dialect.of(
                        id,
                        headings,
                        timing(),
                        values.stream().map(value -> toValues(value, headings)).toArray(Values[]::new))
                .assuming(new ReadOptions(timeZone, dateOrder, decimal, null));
        return cumulative == null
                ? dialect
                : dialect.cumulative(new Dialect.Registers(
                        column(cumulative.deviceColumn()),
                        cumulative.rollOverKwh() == null ? 0 : Unit.KWH.milliwattHours(cumulative.rollOverKwh(), 0)));
    }

    private Timing timing() {
        Field<String> stamp = column(startColumn != null ? startColumn : endColumn);
        Field<String> first = dateColumn == null ? stamp : Field.joined(column(dateColumn), stamp);
        if (cumulative != null) {
            return Timings.at(first);
        }
        if (startColumn != null && endColumn != null) {
            return Timings.between(first, column(endColumn));
        }
        Field<Duration> length = minutes != null
                ? Field.always(Duration.ofMinutes(minutes))
                : column(lengthColumn).map(Words::duration);
        return startColumn != null
                ? Timings.starting(first, length)
                : dateColumn != null ? Timings.endingOnItsDate(first, length) : Timings.ending(first, length);
    }

    private Values toValues(MappedValue value, List<String> named) {
        Values columns = value.column() != null
                ? Values.in(Header.key(value.column()))
                        .of(value.meter() != null ? Field.always(value.meter()) : column(meterColumn))
                : Values.in(header -> IntStream.range(0, header.width())
                                .filter(column -> !header.row().cell(column).isEmpty()
                                        && !named.contains(
                                                Header.key(header.row().cell(column)))))
                        .of(Field.heading());
        return columns.counting(
                        value.channel() != null
                                ? Field.always(value.channel())
                                : column(value.channelColumn())
                                        .map(Words.meaning(
                                                "the channel",
                                                requireNonNull(value.channels()).entrySet().stream()
                                                        .map(entry -> Map.entry(
                                                                "^" + Pattern.quote(Words.code(entry.getKey())) + "$",
                                                                entry.getValue()))
                                                        .toList())))
                // Columns, or texts, that go to one channel are its tariffs and add up.
                .inRegister(
                        value.channelColumn() != null
                                ? column(value.channelColumn()).map(Words::code)
                                : Field.heading().map(Header::key))
                .measuredIn(Field.always(value.unit() == null ? Unit.OTHER : Unit.parse(value.unit())))
                .graded(
                        actualCodes == null
                                ? Field.absent()
                                : column(qualityColumn)
                                        .map(Words.measuredIf(actualCodes.stream()
                                                .map(Words::code)
                                                .map(Pattern::quote)
                                                .collect(joining("|")))));
    }

    private static Field<String> column(@Nullable String heading) {
        return heading == null ? Field.absent() : Field.column(Header.key(heading));
    }

    private static void require(boolean condition, Message otherwise) {
        if (!condition) {
            throw new Objection(otherwise);
        }
    }
}
