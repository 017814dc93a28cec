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
import org.commonwatt.files.DateOrder;
import org.commonwatt.files.DecimalStyle;
import org.commonwatt.files.Header;
import org.commonwatt.files.ReadOptions;
import org.commonwatt.kernel.Ids;
import org.jspecify.annotations.Nullable;

/** An operator's description of a CSV or .xlsx layout. Columns are named by their headings. */
public record Mapping(
        @Schema(description = "Says whose each row is. Without it, each value names its meter, or the import does.")
        @Nullable
        String meterColumn,

        @Schema(
                description =
                        "Give this, `endColumn` or both. For cumulative registers, either is the time of the reading.")
        @Nullable
        String startColumn,

        @Nullable String endColumn,

        @Schema(description = "Where the date has a column of its own, and the others hold only the time of day.")
        @Nullable
        String dateColumn,

        @Schema(description = "The length of each interval, where only one end is given.") @Nullable
        Integer minutes,

        @Schema(description = "Instead of `minutes`: a column of minutes, or of lengths such as PT15M.") @Nullable
        String lengthColumn,

        @Schema(type = "string", description = "The zone of times that state no offset.") @Nullable
        ZoneId timeZone,

        @Nullable DateOrder dateOrder,
        @Nullable DecimalStyle decimal,
        List<MappedValue> values,

        @Schema(description = "A value is an estimate unless this is empty or one of `actualCodes`.") @Nullable
        String qualityColumn,

        @Nullable List<String> actualCodes,

        @Schema(description = "Present when the values are the readings of registers that count up.") @Nullable
        Cumulative cumulative) {

    private static final int MAX_VALUES = 2000;

    /** One column of values, or all that nothing else names. */
    public record MappedValue(
            @Schema(
                    description =
                            "Leave it out for one column a meter: every column that is not otherwise named, with its meter's id as its heading.")
            @Nullable
            String column,

            @Schema(description = "Whose this column is.") @Nullable
            String meter,

            @Schema(
                    description =
                            "`net` and `battery` are signed, with import and charging positive. `other` ignores the column.")
            @Nullable
            Flow channel,

            @Schema(description = "Instead of `channel`: a column whose text `channels` translates.") @Nullable
            String channelColumn,

            @Nullable Map<String, Flow> channels,

            @Schema(description = "Wh, kWh or MWh; or W, kW or MW for mean power.") @Nullable
            String unit) {

        public MappedValue {
            require((channel == null) != (channelColumn == null), "give either channel or channelColumn");
            require(
                    (channelColumn == null) == (channels == null)
                            && (channels == null || channels.values().stream().allMatch(Objects::nonNull)),
                    "channelColumn goes with channels, which gives each of its texts a channel");
            require(unit != null || channel == Flow.OTHER, "unit is required");
            require(
                    unit == null
                            || Stream.of("wh", "kwh", "mwh", "w", "kw", "mw").anyMatch(unit::equalsIgnoreCase),
                    "unit must be one of Wh, kWh, MWh, W, kW, MW");
            require(meter == null || Ids.isValid(meter), "meter: " + Ids.RULE);
        }
    }

    /** How registers behave. */
    public record Cumulative(
            @Schema(description = "The meter's serial number. A change is an exchange of meters.") @Nullable
            String deviceColumn,

            @Schema(description = "Where a register starts again from zero. Worked out from its digits unless given.")
            @Nullable
            BigDecimal rollOverKwh) {
        public Cumulative {
            require(
                    rollOverKwh == null
                            || (rollOverKwh.compareTo(BigDecimal.ONE) >= 0
                                    && rollOverKwh.compareTo(BigDecimal.valueOf(1e9)) <= 0),
                    "rollOverKwh must be from 1 to 1000000000");
        }
    }

    public Mapping {
        require(
                values != null
                        && !values.isEmpty()
                        && values.size() <= MAX_VALUES
                        && values.stream().allMatch(Objects::nonNull),
                "values must list from 1 to " + MAX_VALUES + " columns");
        require(
                values.stream().filter(value -> value.column() == null).count() <= 1,
                "only one of values may leave out its column");
        require(startColumn != null || endColumn != null, "give startColumn, endColumn or both");
        long ways = Stream.of(startColumn != null && endColumn != null, minutes != null, lengthColumn != null)
                .filter(given -> given)
                .count();
        require(
                cumulative != null ? ways == 0 : ways == 1,
                cumulative != null
                        ? "a cumulative register has one column of time and no length"
                        : "say how long an interval is in exactly one way: both startColumn and endColumn, or minutes, or lengthColumn");
        require(minutes == null || (minutes >= 1 && minutes <= 1440), "minutes must be from 1 to 1440");
        require(
                cumulative == null
                        || values.stream()
                                .noneMatch(value -> value.unit() != null
                                        && Unit.parse(value.unit()).isPower()),
                "a cumulative register counts energy, not power");
        require(
                (qualityColumn == null) == (actualCodes == null)
                        && (actualCodes == null || actualCodes.stream().allMatch(Objects::nonNull)),
                "qualityColumn goes with actualCodes");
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

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
