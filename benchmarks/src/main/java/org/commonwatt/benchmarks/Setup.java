package org.commonwatt.benchmarks;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The jar under test and the folder of reference data. */
record Setup(Path jar, Path data) {
    static final String YEAR = "\"from\": \"2013-01-01\", \"to\": \"2014-01-01\"";

    static final List<String> SOLAR_HOMES = IntStream.rangeClosed(0, 27)
            .mapToObj(home -> "LOAD" + (2 * home + 1))
            .toList();

    void putReferenceFeeder(Client api) throws IOException, InterruptedException {
        api.send("PUT", "/networks/lv", referenceFeeder());
        api.json("PUT", "/networks/lv/settings", "{\"minVolts\": 216.2, \"maxVolts\": 253, \"sourceVoltagePu\": 1.04}");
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
