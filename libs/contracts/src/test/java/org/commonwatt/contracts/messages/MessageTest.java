package org.commonwatt.contracts.messages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.commonwatt.contracts.Json;
import org.commonwatt.kernel.Energy;
import org.junit.jupiter.api.Test;

class MessageTest {

    private static final Wording GERMAN = new Wording(Locale.GERMANY);

    private static final Message TRADED = Message.of("sample.traded")
            .with("name", "Zoë")
            .with("kwh", new Energy(1_200_000_000))
            .with("amount", new BigDecimal("12.50"))
            .with("day", LocalDate.of(2024, 3, 1))
            .with("start", Instant.parse("2024-03-01T10:30:00Z"))
            .with("why", Message.of("sample.why"));

    @Test
    void eachLanguageOrdersAndWritesTheValuesInItsOwnWay() {
        assertThat(Wording.ENGLISH.of(TRADED))
                .isEqualTo("Zoë's 1200 kWh cost 12.50 on 2024-03-01, from 2024-03-01T10:30:00Z: there was a surplus.");
        assertThat(GERMAN.of(TRADED))
                .isEqualTo("Am 01.03.2024 ab 2024-03-01T10:30:00Z zahlte Zoë 12,50 für 1200 kWh: es gab Überschuss.");
    }

    @Test
    void englishServesWhereALanguageHasNoSentenceWhateverTheMachinesLanguage() {
        Locale machine = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertThat(GERMAN.of(Message.of("sample.untranslated"))).isEqualTo("Only in English.");
            assertThat(new Wording(Locale.FRENCH).of(Message.of("sample.why"))).isEqualTo("there was a surplus");
        } finally {
            Locale.setDefault(machine);
        }
    }

    @Test
    void aUsersTextStaysText() {
        assertThat(GERMAN.of(Message.verbatim("{text} $1 \\ 1.5"))).isEqualTo("{text} $1 \\ 1.5");
    }

    @Test
    void aMissingValueIsNeverWordedAsNothing() {
        assertThatThrownBy(() -> Wording.ENGLISH.of(Message.of("sample.traded")))
                .hasMessageContaining("{name}");
    }

    @Test
    void aLongListIsCutAndSentencesFollowOneAnother() {
        Message five = Message.some(List.of("a", "b", "c", "d", "e"));
        Message seven = Message.some(List.of("a", "b", "c", "d", "e", "f", "g"));

        assertThat(Wording.ENGLISH.of(Message.sentences(List.of(five, seven))))
                .isEqualTo("a, b, c, d, e a, b, c, d, e and 2 more");
    }

    @Test
    void jsonKeepsEachTypeAndEachScale() {
        Message message = TRADED.with("ids", Value.texts(List.of("2024-03-01", "7")));
        String json = """
                {"key":"sample.traded","values":{"amount":12.50,"day":{"date":"2024-03-01"},"ids":["2024-03-01","7"],\
                "kwh":1200,"name":"Zoë","start":{"instant":"2024-03-01T10:30:00Z"},"why":{"key":"sample.why","values":{}}}}""";

        assertThat(Json.LENIENT.writeValueAsString(message)).isEqualTo(json);
        assertThat(Json.LENIENT.readValue(json, Message.class)).isEqualTo(message);
    }
}
