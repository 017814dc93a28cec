package org.commonwatt.systemtests.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.commonwatt.testing.Project;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** The released libraries only gain. Each folder of {@code libraries} lists their signatures in one release, and is never changed. */
class ReleasedLibrariesTest {
    static final List<String> LIBRARIES = List.of("kernel", "files", "powerflow", "assets");

    private static final Path RELEASES = Path.of("src/test/resources/libraries");

    private static Signatures today(String library) throws IOException {
        return Signatures.of(
                Project.ROOT.resolve("libs").resolve(library).resolve("target/classes"),
                ReleasedLibrariesTest.class.getClassLoader());
    }

    @ParameterizedTest
    @FieldSource("LIBRARIES")
    void keepsEverySignatureOfEveryRelease(String library) throws IOException {
        Signatures today = today(library);
        List<Path> listings;
        try (Stream<Path> files = Files.walk(RELEASES)) {
            listings = files.filter(file -> file.endsWith(library + ".txt")).toList();
        }

        assertThat(listings).isNotEmpty();
        for (Path listing : listings) {
            assertThat(Signatures.parse(Files.readString(listing)).brokenBy(today))
                    .as("changes that break users of %s; keep the old signature beside the new one", listing)
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @FieldSource("LIBRARIES")
    @EnabledIfSystemProperty(
            named = "record.release",
            matches = ".+",
            disabledReason = "It records a release, when asked to.")
    void recordsThisRelease(String library) throws IOException {
        Path listing = Files.createDirectories(RELEASES.resolve(System.getProperty("record.release")))
                .resolve(library + ".txt");
        Signatures today = today(library);
        assertThat(today.traits()).isNotEmpty();

        Files.writeString(listing, today.listing(), StandardOpenOption.CREATE_NEW);

        assertThat(Signatures.parse(Files.readString(listing))).isEqualTo(today);
    }
}
