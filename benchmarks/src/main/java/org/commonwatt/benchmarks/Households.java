package org.commonwatt.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.zip.GZIPInputStream;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.market.core.forecast.Weather;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A year of measured homes, in kWh for each period. The lists of a set that measures only one thing are empty. */
record Households(
        String name, PeriodRange year, ZoneId zone, List<double[]> loads, List<double[]> solar, Weather weather) {

    private static final Duration HOUR = Duration.ofHours(1);
    private static final Duration HALF_HOUR = Duration.ofMinutes(30);

    static List<Households> all(Path data) throws IOException {
        return List.of(london(data), newcastle(data), sydney(data), fontana(data));
    }

    private static Households london(Path data) throws IOException {
        List<NamedCsvRecord> rows = rows(data.resolve("households/low-carbon-london/consumption-2013.csv.gz"));
        return new Households(
                "London",
                new PeriodRange(Instant.parse("2013-01-01T00:00:00Z"), HALF_HOUR, rows.size()),
                ZoneId.of("Europe/London"),
                rows.get(0).getHeader().stream()
                        .skip(1)
                        .map(home -> column(rows, home))
                        .toList(),
                List.of(),
                new Weather());
    }

    /** The stamps of this set and the next follow the local clock already. */
    private static Households newcastle(Path data) throws IOException {
        PeriodRange year = new PeriodRange(Instant.parse("2013-01-01T00:00:00Z"), HALF_HOUR, 17_520);
        Map<String, double[]> homes = new TreeMap<>();
        for (NamedCsvRecord row : rows(data.resolve("households/smart-grid-smart-city/ten-homes.csv.gz"))) {
            int period =
                    year.indexOf(Instant.parse(row.getField("reading_datetime").replace(' ', 'T') + "Z"));
            if (period >= 0 && period < year.count()) {
                homes.computeIfAbsent(
                                        row.getField("customer_id"),
                                        id -> DoubleStream.generate(() -> Double.NaN)
                                                .limit(year.count())
                                                .toArray())[period] =
                        number(row.getField("general_supply_kwh"));
            }
        }
        return new Households("Newcastle", year, ZoneOffset.UTC, List.copyOf(homes.values()), List.of(), new Weather());
    }

    private static Households sydney(Path data) throws IOException {
        try (InputStream in = new GZIPInputStream(
                Files.newInputStream(data.resolve("households/ausgrid/eight-homes-hourly-2012-2013.json.gz")))) {
            JsonNode homes = JsonMapper.shared().readTree(in);
            Function<String, List<double[]>> series = name -> homes.valueStream()
                    .map(home -> home.path(name)
                            .valueStream()
                            .mapToDouble(JsonNode::asDouble)
                            .toArray())
                    .toList();
            return new Households(
                    "Sydney",
                    new PeriodRange(Instant.parse("2012-07-01T00:00:00Z"), HOUR, 8760),
                    ZoneOffset.UTC,
                    series.apply("demand"),
                    series.apply("pv"),
                    new Weather());
        }
    }

    /** The set has no dates; its first day of August is a Monday. Its column of diffuse irradiance holds the global. */
    private static Households fontana(Path data) throws IOException {
        PeriodRange year = new PeriodRange(Instant.parse("2016-08-01T00:00:00Z"), HOUR, 8759);
        List<double[]> loads = new ArrayList<>();
        List<double[]> solar = new ArrayList<>();
        for (int home = 1; home <= 17; home++) {
            List<NamedCsvRecord> rows = rows(data.resolve("households/citylearn-2022/Building_" + home + ".csv.gz"))
                    .subList(1, 8760);
            loads.add(column(rows, "non_shiftable_load"));
            solar.add(column(rows, "solar_generation"));
        }
        Weather weather = new Weather();
        List<NamedCsvRecord> hours = rows(data.resolve("weather/citylearn-2022-fontana.csv.gz"));
        for (int hour = 0; hour < year.count(); hour++) {
            Instant middle = year.startOf(hour).plus(HALF_HOUR);
            weather.add(
                    Weather.Quantity.IRRADIANCE,
                    middle,
                    number(hours.get(hour + 1).getField("diffuse_solar_irradiance")));
            weather.add(
                    Weather.Quantity.TEMPERATURE,
                    middle,
                    number(hours.get(hour + 1).getField("outdoor_dry_bulb_temperature")));
        }
        return new Households("Fontana", year, ZoneOffset.UTC, loads, solar, weather);
    }

    private static List<NamedCsvRecord> rows(Path file) throws IOException {
        try (CsvReader<NamedCsvRecord> csv = CsvReader.builder()
                .ofNamedCsvRecord(new InputStreamReader(new GZIPInputStream(Files.newInputStream(file)), UTF_8))) {
            return csv.stream().toList();
        }
    }

    private static double[] column(List<NamedCsvRecord> rows, String name) {
        int place = rows.get(0).getHeader().indexOf(name);
        return rows.stream().mapToDouble(row -> number(row.getField(place))).toArray();
    }

    private static double number(String text) {
        return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
    }
}
