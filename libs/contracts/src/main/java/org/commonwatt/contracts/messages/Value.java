package org.commonwatt.contracts.messages;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonSerialize;

/** What goes into a {@link Message}. It keeps its type, since each language writes numbers and dates in its own way. */
@JsonSerialize(using = ValueJson.Writer.class)
@JsonDeserialize(using = ValueJson.Reader.class)
public sealed interface Value {

    /** The same in every language: an id, a name, or a word of the API. */
    record Text(String text) implements Value {}

    record Decimal(BigDecimal number) implements Value {

        public Decimal {
            // 1E+2 would read back as 100, which is not equal to it.
            number = number.scale() < 0 ? number.setScale(0) : number;
        }
    }

    record Day(LocalDate date) implements Value {}

    record Time(Instant instant) implements Value {}

    record Phrase(Message message) implements Value {}

    record Items(List<Value> items) implements Value {}

    static Value texts(Collection<String> texts) {
        return new Items(texts.stream().<Value>map(Text::new).toList());
    }

    static Value messages(Collection<Message> messages) {
        return new Items(messages.stream().<Value>map(Phrase::new).toList());
    }
}
