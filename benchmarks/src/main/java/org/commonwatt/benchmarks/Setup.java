package org.commonwatt.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The jar under test and the folder of reference data. */
record Setup(Path jar, Path data) {
    static final String YEAR = "\"from\": \"2013-01-01\", \"to\": \"2014-01-01\"";

    static final Instant START = Instant.parse("2013-01-01T00:00:00Z");
    static final List<String> SOLAR_HOMES = IntStream.rangeClosed(0, 27)
            .mapToObj(home -> "LOAD" + (2 * home + 1))
            .toList();

    void putReferenceFeeder(Client api) throws IOException, InterruptedException {
        api.send("PUT", "/networks/lv", referenceFeeder());
        api.json("PUT", "/networks/lv/settings", "{\"minVolts\": 216.2, \"maxVolts\": 253, \"sourceVoltagePu\": 1.04}");
    }

    /** The lines of a packed table, with its heading. */
    List<String> lines(String file) throws IOException {
        try (BufferedReader text = new BufferedReader(
                new InputStreamReader(new GZIPInputStream(Files.newInputStream(data.resolve(file))), UTF_8))) {
            return text.lines().toList();
        }
    }

    /** The typical year that drives the reference community's panels, dated as its readings are. Each value stands for the hour that it begins. */
    String referenceWeather() throws IOException {
        List<String[]> hours = lines("weather/pvgis-tmy-45N-8E.csv.gz").stream()
                .filter(line -> line.matches("\\d{8}:.*"))
                .map(line -> line.split(",", -1))
                .toList();
        return IntStream.range(0, hours.size())
                .mapToObj(hour -> START.plusSeconds(3600L * hour + 1800) + "," + hours.get(hour)[1] + ","
                        + hours.get(hour)[3] + "\n")
                .collect(joining("", "time,temperature_c,irradiance_w_m2\n", ""));
    }

    byte[] referenceReadings() throws IOException {
        return Files.readAllBytes(data.resolve("reference-community/readings.csv.gz"));
    }

    byte[] referenceFeeder() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed);
                Stream<Path> files = Files.list(data.resolve("feeders/ieee-european-lv/csv"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                zip.putNextEntry(new ZipEntry(String.valueOf(file.getFileName())));
                Files.copy(file, zip);
            }
        }
        return packed.toByteArray();
    }
}
