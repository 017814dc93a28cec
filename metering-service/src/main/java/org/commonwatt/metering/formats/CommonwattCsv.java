package org.commonwatt.metering.formats;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.DecimalStyle;
import org.commonwatt.files.Header;
import org.commonwatt.files.StampCache;
import org.commonwatt.files.Table;
import org.commonwatt.files.UnreadableFileException;
import org.commonwatt.files.WallClock;
import org.commonwatt.platform.community.Channel;
import org.commonwatt.platform.community.Quality;

/** The product's own layout: {@code meter,start,end,import_kwh,export_kwh}, and optionally {@code quality}. */
final class CommonwattCsv implements MeterFormat {
    private static final List<String> REQUIRED = List.of("start", "end", "import_kwh", "export_kwh");
    private static final Map<String, Quality> QUALITIES = Map.of(
            "",
            Quality.ACTUAL,
            "actual",
            Quality.ACTUAL,
            "a",
            Quality.ACTUAL,
            "measured",
            Quality.ACTUAL,
            "spread",
            Quality.SPREAD,
            "estimated",
            Quality.ESTIMATED,
            "estimate",
            Quality.ESTIMATED,
            "e",
            Quality.ESTIMATED);

    @Override
    public String id() {
        return "commonwatt-csv";
    }

    @Override
    public boolean recognises(MeterFile file) throws IOException {
        return file.table(CommonwattCsv::isNearly).isPresent();
    }

    @Override
    public void read(MeterFile file, ReadingSink sink) throws IOException {
        Table table = file.table(CommonwattCsv::isNearly).orElseThrow(MeterFormats::noneRecognised);
        Header header = table.header();
        List<String> missing =
                REQUIRED.stream().filter(name -> !header.has(name)).toList();
        if (!missing.isEmpty()) {
            throw UnreadableFileException.malformed("The header in line "
                    + header.row().line() + " of " + file.label() + " lacks " + String.join(" and ", missing) + ".");
        }
        int meter = header.column("meter");
        int start = header.column("start");
        int end = header.column("end");
        int quality = header.column("quality");
        Map<Channel, Integer> values = new EnumMap<>(
                Map.of(Channel.IMPORT, header.column("import_kwh"), Channel.EXPORT, header.column("export_kwh")));
        int lastValue = Collections.max(values.values());
        DecimalStyle decimals = file.decimals(
                table, values.values().stream().mapToInt(column -> column).toArray());
        StampCache stamps = new StampCache(file.dateOrder(table, start, end));
        Map<String, WallClock> clocks = new HashMap<>();
        table.forEach(row -> sink.row(row.line(), () -> {
            table.checkWidth(row);
            if (row.cells().size() <= lastValue) {
                throw new BadValueException("the row ends after " + row.cells().size() + " of the header's "
                        + header.row().width() + " cells");
            }
            String meterId = meter < 0 ? file.meter() : row.cell(meter);
            WallClock clock = clocks.computeIfAbsent(meterId, id -> new WallClock(file::zone));
            Instant from = clock.next(stamps.parse(row.cell(start)));
            Instant to = clock.endAfter(from, stamps.parse(row.cell(end)));
            Quality grade = QUALITIES.get(row.cell(quality).toLowerCase(Locale.ROOT));
            if (grade == null) {
                throw new BadValueException("quality " + BadValueException.quote(row.cell(quality))
                        + " is not actual, spread or estimated");
            }
            List<Reading> readings = new ArrayList<>(2);
            values.forEach((channel, column) -> {
                if (row.cell(column).isEmpty()) {
                    sink.blank();
                } else {
                    readings.add(new Reading(
                            meterId,
                            channel,
                            from,
                            to,
                            Reading.energy(header.row().cell(column), decimals.parse(row.cell(column))),
                            grade));
                }
            });
            return readings;
        }));
    }

    /** A header that lacks a column is still claimed, so that the refusal can name that column. */
    private static boolean isNearly(Header header) {
        return REQUIRED.stream().filter(header::has).count() + (header.has("meter") ? 1 : 0) >= 3;
    }
}
