package org.commonwatt.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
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
        putFeeder(api, "lv", referenceFeeder());
    }

    /** A copy of the feeder for each copy of the homes in {@link #repeatedReadings}. */
    void putRepeatedFeeders(Client api, int times) throws IOException, InterruptedException {
        for (int copy = 0; copy < times; copy++) {
            putFeeder(api, prefix(copy), feeder(prefix(copy)));
        }
    }

    /** The reference year with each meter copied under new names, as gzip. */
    byte[] repeatedReadings(int times) throws IOException {
        List<String> lines = lines("reference-community/readings.csv.gz");
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (Writer out = new BufferedWriter(new OutputStreamWriter(new GZIPOutputStream(packed), UTF_8))) {
            out.append(lines.get(0)).append('\n');
            for (int copy = 0; copy < times; copy++) {
                for (String line : lines.subList(1, lines.size())) {
                    out.append(prefix(copy)).append(line).append('\n');
                }
            }
        }
        return packed.toByteArray();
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
        return feeder("");
    }

    private static String prefix(int copy) {
        return Character.toString('A' + copy);
    }

    private static void putFeeder(Client api, String id, byte[] model) throws IOException, InterruptedException {
        api.send("PUT", "/networks/" + id, model);
        api.put("/networks/" + id + "/settings", "{'minVolts': 216.2, 'maxVolts': 253, 'sourceVoltagePu': 1.04}");
    }

    /** With the prefix before the name of each load. */
    private byte[] feeder(String prefix) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed);
                Stream<Path> files = Files.list(data.resolve("feeders/ieee-european-lv/csv"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                zip.putNextEntry(new ZipEntry(String.valueOf(file.getFileName())));
                zip.write(Files.readString(file, StandardCharsets.ISO_8859_1)
                        .replace("\nLOAD", "\n" + prefix + "LOAD")
                        .getBytes(StandardCharsets.ISO_8859_1));
            }
        }
        return packed.toByteArray();
    }
}
