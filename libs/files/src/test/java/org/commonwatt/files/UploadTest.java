package org.commonwatt.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UploadTest {
    private static final byte[] TEXT = "meter,kwh\nMühle,1\n".getBytes(UTF_8);

    @Test
    void unpacksArchivesInsideArchivesAndDropsDesktopLitter() throws IOException {
        byte[] zip = Samples.zip(
                Map.of("b/two.csv.gz", Samples.gzip(TEXT), "a.csv", TEXT, "__MACOSX/._a.csv", TEXT, ".DS_Store", TEXT));

        try (var upload = Samples.upload(zip)) {
            assertThat(upload.documents()).extracting(Document::path).containsExactly("a.csv", "b/two.csv");
            assertThat(upload.documents().get(1).bytes().readAllBytes()).isEqualTo(TEXT);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16LE,false",
        "UTF-16BE,true",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void readsEveryCommonEncoding(Charset charset, boolean marked) throws IOException {
        try (var upload = Samples.upload(((marked ? "\ufeff" : "") + "meter\nMühle €\n").getBytes(charset))) {
            assertThat(upload.documents().get(0).head()).isEqualTo("meter\nMühle €\n");
        }
    }

    @Test
    void refusesWhatUnpacksPastTheLimit() {
        assertThatThrownBy(() -> Samples.upload(Samples.gzip(new byte[5 << 20])))
                .hasMessageContaining("more than 4 MiB");
    }

    @Test
    void refusesDeepNesting() {
        assertThatThrownBy(() -> Samples.upload(Samples.gzip(Samples.gzip(Samples.gzip(Samples.gzip(TEXT))))))
                .hasMessageContaining("nested 3 deep");
    }

    @Property(seed = "2", tries = 300)
    void aDamagedArchiveIsRefusedOrReadWhole(
            @ForAll boolean zipped, @ForAll @IntRange(min = 4, max = 200) int at, @ForAll boolean cut)
            throws IOException {
        byte[] packed = zipped ? Samples.zip(Map.of("a.csv", TEXT)) : Samples.gzip(TEXT);
        int position = 4 + at % (packed.length - 4);
        packed[position] ^= 0x55;

        try (var upload = Samples.upload(cut ? Arrays.copyOf(packed, position) : packed)) {
            assertThat(upload.documents().get(0).bytes().readAllBytes()).isEqualTo(TEXT);
        } catch (UnreadableFileException refusal) {
            assertThat(refusal.getMessage()).isNotBlank();
        }
    }
}
