package org.commonwatt.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StructuredFilesTest {
    private static <T> T open(byte[] bytes, ThrowingFunction<T> reader) throws IOException {
        try (var upload = Samples.upload(bytes)) {
            return reader.apply(new SourceFile(upload.documents().get(0), ReadOptions.NONE));
        }
    }

    private interface ThrowingFunction<T> {
        T apply(SourceFile file) throws IOException;
    }

    private static List<String> listing(byte[] bytes) throws IOException {
        return open(bytes, file -> {
            List<String> rows = new ArrayList<>();
            new Listing(file, new Listing.Columns(List.of("id", "at", "kwh"), List.of(), List.of("kwh"), List.of("at")))
                    .forEach(
                            row -> rows.add(
                                    row.text("id") + " " + row.stamp("at").local() + " " + row.decimal("kwh")),
                            (row, reason) -> rows.add(reason));
            return rows;
        });
    }

    private static List<String> leaves(String xml) throws IOException {
        return open(xml.getBytes(UTF_8), file -> {
            List<String> found = new ArrayList<>();
            Xml.read(
                    file,
                    element -> element.name().equals("item")
                            && found.add(element.enclosing("list").orElseThrow().text("unit") + element.text("value")));
            return found;
        });
    }

    private static byte[] workbook() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var workbook = new Workbook(bytes, "test", "1.0")) {
            workbook.newWorksheet("Cover").value(0, 0, "Readings");
            var sheet = workbook.newWorksheet("Data");
            List.of("ID", "At", "kWh")
                    .forEach(name -> sheet.value(1, List.of("ID", "At", "kWh").indexOf(name), name));
            sheet.value(2, 0, 10_012_345_678L);
            sheet.value(2, 1, LocalDateTime.of(2024, 3, 4, 0, 15));
            sheet.style(2, 1).format("dd.mm.yyyy hh:mm").set();
            sheet.value(2, 2, 1.234);
            sheet.value(3, 0, "b");
            sheet.value(3, 1, "04.03.2024 00:30");
            sheet.value(3, 2, "0,5");
        }
        return bytes.toByteArray();
    }

    @Test
    void aWorkbooksNumbersAndDatesKeepTheirValuesBesideTextInAnotherStyle() throws IOException {
        assertThat(listing(Samples.zip(Map.of("report.xlsx", workbook()))))
                .containsExactly("10012345678 2024-03-04T00:15 1.234", "b 2024-03-04T00:30 0.5");
    }

    @Property(seed = "8", tries = 150)
    void aDamagedWorkbookIsRefusedOrRead(@ForAll @IntRange(max = 100_000) int at) throws IOException {
        byte[] bytes = workbook();
        bytes[at % bytes.length] ^= 0x21;

        try {
            assertThat(listing(bytes)).hasSizeLessThan(3);
        } catch (UnreadableFileException refusal) {
            assertThat(refusal.getMessage()).isNotBlank();
        }
    }

    @Test
    void aJsonListIsATableWithTheValuesAroundItAsColumns() throws IOException {
        String json =
                "{\"tags\": [\"x\"], \"values\": [{\"at\": \"2024-03-04 10:00\", \"kwh\": 1.234, \"more\": {\"id\": 1}}, {\"at\": \"2024-03-04 11:00\", \"kwh\": null}], \"meter\": {\"id\": \"a\"}}";

        assertThat(listing(json.getBytes(UTF_8))).containsExactly("a 2024-03-04T10:00 1.234", "kwh is empty");
        assertThatThrownBy(() -> listing(json.substring(0, 70).getBytes(UTF_8)))
                .hasMessageContaining("cut short at line 1");
        assertThatThrownBy(() -> listing("{\"a\":".repeat(60).getBytes(UTF_8)))
                .hasMessageContaining("nested more than 50");
    }

    @Test
    void xmlIsReadWhateverItsPrefixes() throws IOException {
        assertThat(
                        leaves(
                                "\n<?xml version='1.0'?><p:list xmlns:p='u'><p:unit>W</p:unit><item><a><value> 1&amp;2 </value></a></item></p:list>"))
                .containsExactly("W1&2");
    }

    @Test
    void xmlWithEntitiesOrDeepNestingIsRefused(@TempDir Path folder) throws IOException {
        Path secret = Files.writeString(folder.resolve("secret"), "hidden");

        assertThatThrownBy(() -> leaves("<!DOCTYPE list [<!ENTITY e SYSTEM '" + secret.toUri()
                        + "'>]><list><item><value>&e;</value></item></list>"))
                .hasMessageContaining("DOCTYPE");
        assertThatThrownBy(() -> leaves("<a>".repeat(60)))
                .isInstanceOfSatisfying(
                        UnreadableFileException.class,
                        refusal -> assertThat(refusal.reason()).isEqualTo(UnreadableFileException.Reason.TOO_LARGE));
    }
}
