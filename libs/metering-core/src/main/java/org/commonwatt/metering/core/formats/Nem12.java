package org.commonwatt.metering.core.formats;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.DateOrder;
import org.commonwatt.files.DecimalStyle;
import org.commonwatt.files.Row;
import org.commonwatt.files.Sheet;
import org.commonwatt.files.SourceFile;
import org.commonwatt.files.Stamps;
import org.commonwatt.metering.core.series.Grade;
import org.jspecify.annotations.Nullable;

/** AEMO's NEM12: a 200 record opens a channel, each 300 record is a day of it, and 400 records grade parts of that day. */
final class Nem12 implements MeterFormat {
    private static final ZoneOffset MARKET_TIME = ZoneOffset.ofHours(10);
    private static final int MINUTES_A_DAY = 1440;
    private static final Pattern QUALITY = Pattern.compile("(?i)[AEFNSV]\\d{0,2}");

    @Override
    public String id() {
        return "nem12";
    }

    @Override
    public boolean recognises(SourceFile file) throws IOException {
        return sheet(file).isPresent();
    }

    @Override
    public void read(MeterFile file, ReadingSink sink) throws IOException {
        Records records = new Records(sink);
        sheet(file.source()).orElseThrow().read(row -> {
            records.take(row);
            return true;
        });
        records.endDay();
    }

    private static Optional<Sheet> sheet(SourceFile file) throws IOException {
        return file.sheets().stream()
                .filter(sheet -> sheet.head().stream().limit(20).anyMatch(Nem12::opens))
                .findFirst();
    }

    private static boolean opens(Row row) {
        return (row.cell(0).equals("100") && row.cell(1).equalsIgnoreCase("NEM12"))
                || (row.cell(0).equals("200")
                        && row.cell(4).matches("[A-Za-z]\\w")
                        && row.cell(8).matches("\\d{1,2}"));
    }

    private static final class Records {
        private final ReadingSink sink;
        private final List<Row> ranges = new ArrayList<>();
        private @Nullable Row channel;
        private @Nullable Row day;
        private boolean begun;

        Records(ReadingSink sink) {
            this.sink = sink;
        }

        void take(Row row) {
            String type = row.cell(0);
            begun |= opens(row);
            if (type.equals("400") && ranges.size() < MINUTES_A_DAY) {
                ranges.add(row);
            } else if (begun && !row.isBlank()) {
                endDay();
                switch (type) {
                    case "200" -> channel = row;
                    case "300" -> day = row;
                    case "100", "900" -> channel = null;
                    case "500", "550" -> {}
                    default -> {
                        // If it was a damaged 200 record, the days after it would go to the wrong channel.
                        channel = row.width() > 7 && row.width() < 12 ? null : channel;
                        sink.reject(row.line(), BadValueException.quote(type) + " is not a NEM12 record");
                    }
                }
            }
        }

        void endDay() {
            Row values = day;
            Row details = channel;
            if (values != null) {
                sink.row(values.line(), measurements -> read(details, values, measurements));
            }
            day = null;
            ranges.clear();
        }

        private void read(@Nullable Row details, Row values, List<Measurement> measurements) {
            if (details == null) {
                throw new BadValueException("no 200 record says whose these values are");
            }
            String suffix = details.cell(4).toUpperCase(Locale.ROOT);
            Flow flow = suffix.startsWith("E") ? Flow.IMPORT : suffix.startsWith("B") ? Flow.EXPORT : Flow.OTHER;
            if (flow == Flow.OTHER || Unit.parse(details.cell(7)) == Unit.OTHER) {
                sink.leaveOut("suffix " + suffix);
                return;
            }
            Duration length = Words.duration(details.cell(8));
            int count = IntStream.range(2, values.width())
                            .filter(cell -> QUALITY.matcher(values.cell(cell)).matches())
                            .findFirst()
                            .orElseThrow(() ->
                                    new BadValueException("the 300 record has no quality flag; it may be cut short"))
                    - 2;
            if (count * length.toMinutes() != MINUTES_A_DAY) {
                throw new BadValueException("the 300 record has " + count + " values, but the 200 record in line "
                        + details.line() + " gives intervals of " + length.toMinutes() + " minutes");
            }
            if (!values.cell(1).matches("\\d{8}")) {
                throw new BadValueException(
                        BadValueException.quote(values.cell(1)) + " is not a date such as 20240301");
            }
            Instant midnight =
                    Stamps.parse(values.cell(1), () -> DateOrder.DAY_FIRST).at(MARKET_TIME);
            char[] flags = flags(values.cell(count + 2), count);
            Unit unit = Unit.parse(details.cell(7));
            for (int i = 0; i < count; i++) {
                String text = values.cell(i + 2);
                if (flags[i] == 'N' || text.isEmpty()) {
                    sink.blank();
                } else {
                    // The format has no thousands separator, so a comma is a spreadsheet's decimal mark.
                    BigDecimal value =
                            values.number(i + 2, text.contains(",") ? DecimalStyle.COMMA : DecimalStyle.POINT);
                    flow.read(
                            measurements,
                            details.cell(1),
                            suffix,
                            Reading.span(
                                    midnight.plus(length.multipliedBy(i)), midnight.plus(length.multipliedBy(i + 1L))),
                            unit.milliwattHours(value, length.toSeconds()),
                            flags[i] == 'A' ? Grade.ACTUAL : Grade.ESTIMATED);
                }
            }
        }

        private char[] flags(String ofDay, int count) {
            char[] flags = new char[count];
            Arrays.fill(flags, Character.toUpperCase(ofDay.charAt(0)));
            for (Row range : ranges) {
                int first = range.cell(1).matches("\\d{1,4}") ? Integer.parseInt(range.cell(1)) : 0;
                int last = range.cell(2).matches("\\d{1,4}") ? Integer.parseInt(range.cell(2)) : 0;
                if (first < 1
                        || last < first
                        || last > count
                        || !QUALITY.matcher(range.cell(3)).matches()) {
                    throw new BadValueException(
                            "the 400 record in line " + range.line() + " does not grade a range within 1 to " + count);
                }
                Arrays.fill(
                        flags,
                        first - 1,
                        last,
                        Character.toUpperCase(range.cell(3).charAt(0)));
            }
            if (new String(flags).contains("V")) {
                throw new BadValueException(
                        "its quality is V, but no 400 record grades interval " + (new String(flags).indexOf('V') + 1));
            }
            return flags;
        }
    }
}
