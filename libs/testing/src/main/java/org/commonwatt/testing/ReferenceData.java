package org.commonwatt.testing;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** The third-party data that {@code -Dreference.data} points to. Once that is set, a missing file fails the test. */
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(named = "reference.data", matches = ".+", disabledReason = "-Dreference.data is not set")
public @interface ReferenceData {
    final class Folder {
        private Folder() {}

        public static Path resolve(String path) {
            Path file =
                    Project.ROOT.resolve(System.getProperty("reference.data")).resolve(path);
            assertThat(file).as("reference data").exists();
            return file;
        }

        public static byte[] bytes(String path) throws IOException {
            return Files.readAllBytes(resolve(path));
        }

        /** The rows of a CSV file, each by its columns' names. */
        public static List<NamedCsvRecord> rows(String path) throws IOException {
            try (var csv = CsvReader.builder().ofNamedCsvRecord(resolve(path))) {
                return csv.stream().toList();
            }
        }

        public static byte[] zip(String path) throws IOException {
            Path folder = resolve(path);
            Map<String, String> files = new HashMap<>();
            try (Stream<Path> all = Files.walk(folder)) {
                for (Path file : all.filter(Files::isRegularFile).toList()) {
                    files.put(folder.relativize(file).toString(), Files.readString(file));
                }
            }
            return Fixtures.zip(files);
        }
    }
}
