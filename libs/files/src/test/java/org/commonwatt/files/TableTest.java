package org.commonwatt.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private static List<String> rows(String text) throws IOException {
        try (var upload = Samples.upload(text.getBytes(UTF_8))) {
            Table table = Samples.table(upload, "import_kwh");
            List<String> rows = new ArrayList<>();
            table.forEach(
                    row -> rows.add(row.line() + ":" + row.cell(table.header().column("meter")) + "="
                            + row.cell(table.header().column("import_kwh"))));
            return rows;
        }
    }

    private static DecimalStyle style(String text) throws IOException {
        try (var upload = Samples.upload(text.getBytes(UTF_8))) {
            return DecimalStyle.detect(Samples.table(upload, "kwh"), new int[] {1}, "pass decimal");
        }
    }

    private static DateOrder order(String text) throws IOException {
        try (var upload = Samples.upload(text.getBytes(UTF_8))) {
            return DateOrder.detect(Samples.table(upload, "start"), List.of(row -> row.cell(0)), "pass dateOrder");
        }
    }

    @Test
    void findsTheHeaderUnderATitleWhateverTheDelimiterAndLineEnding() throws IOException {
        assertThat(rows("Readings, \"March\r\r Import (kWh) ;METER\r0,5; a \r;\r# note\rimport kwh;meter\r\"1;5\";b"))
                .containsExactly("4:a=0,5", "8:b=1;5");
    }

    @Test
    void aStrayQuoteSpoilsOnlyItsOwnRow() throws IOException {
        assertThat(rows("meter,import_kwh\n\"a,1\nb,2\n\"c\",3\n")).hasSize(3).contains("3:b=2", "4:c=3");
    }

    @Test
    void aQuotedCellMayRunOverLines() throws IOException {
        assertThat(rows("meter,import_kwh\n\"a\nb\",1\nc,2\n")).containsExactly("2:a\nb=1", "4:c=2");
    }

    @Test
    void refusesAnEndlessLine() {
        assertThatThrownBy(() -> rows("meter,import_kwh\n" + "x".repeat(2 << 20)))
                .hasMessageStartingWith("Line 2 of the file is longer");
    }

    @Test
    void laterNumbersSettleEarlierOnes() throws IOException {
        assertThat(style("id;kwh\na;1,234\nb;0,5\n")).isEqualTo(DecimalStyle.COMMA);
        assertThat(style("id;kwh\na;1,234\nb;2,345.5\n")).isEqualTo(DecimalStyle.POINT);
        assertThat(style("id,kwh\na,1.234\n")).isEqualTo(DecimalStyle.POINT);
    }

    @Test
    void saysWhenNothingSettlesANumber() {
        assertThatThrownBy(() -> style("id;kwh\na;12\nb;1,234\n"))
                .hasMessageContainingAll("'1,234' in line 3", "pass decimal");
    }

    @Test
    void laterDatesSettleEarlierOnes() throws IOException {
        assertThat(order("start\n03/04/2024 10:00\n03/13/2024 10:00\n")).isEqualTo(DateOrder.MONTH_FIRST);
        assertThatThrownBy(() -> order("start\n03/04/2024 10:00\n"))
                .hasMessageContainingAll("line 2", "pass dateOrder");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "POINT|1,234.5|1234.5",
                "COMMA|1.234,5|1234.5",
                "COMMA|1 234,5|1234.5",
                "COMMA|-,5|-0.5",
                "POINT|2.5E-3|0.0025",
                "POINT|+7|7"
            })
    void readsNumbers(DecimalStyle style, String text, BigDecimal value) {
        assertThat(style.parse(text)).isEqualByComparingTo(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,241", "1,23", "1 2", "NaN", "1.2.3", "", "."})
    void refusesWhatIsNoNumberWithAPoint(String text) {
        assertThatThrownBy(() -> DecimalStyle.POINT.parse(text)).isInstanceOf(BadValueException.class);
    }
}
