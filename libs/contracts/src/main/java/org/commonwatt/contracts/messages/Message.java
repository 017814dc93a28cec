package org.commonwatt.contracts.messages;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.Price;

/**
 * A sentence before it has words: a key, and the values that go into it. {@link Wording} words it in a language.
 *
 * <p>A key starts with the name of its bundle, so {@code auctions.gate-closed} stands in
 * {@code messages/auctions.properties}. Keys and the names of their values are released, as routes are.
 */
public record Message(
        @Schema(description = KEY) String key,

        @Schema(description = VALUES, implementation = Object.class, types = "object")
        Map<String, Value> values) {

    public static final String KEY = "Names the sentence, whatever its language. Stable.";
    public static final String VALUES = "What goes into the sentence, by name. Each value is a text, a number,"
            + " `{date}`, `{instant}`, another message as `{key, values}`, or a list of these.";

    /** Describes the list that stands beside each answer's {@code warnings}. */
    public static final String OF_WARNINGS =
            "The `warnings` as messages, in the same order, to word them in another language.";

    private static final int ITEMS_SHOWN = 5;

    public Message {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }

    public static Message of(String key) {
        return new Message(key, Map.of());
    }

    /** Text that is not ours to word: what a user wrote, or the objection of a library. */
    public static Message verbatim(String text) {
        return Message.of("text.verbatim").with("text", text);
    }

    /** The first few of the items, and how many more there are. */
    public static Message some(Collection<String> items) {
        return firstFew(items.stream().<Value>map(Value.Text::new).toList());
    }

    /** The same for items that have words of their own. */
    public static Message somePhrases(Collection<Message> items) {
        return firstFew(items.stream().<Value>map(Value.Phrase::new).toList());
    }

    private static Message firstFew(List<Value> items) {
        Value shown = new Value.Items(items.stream().limit(ITEMS_SHOWN).toList());
        return items.size() > ITEMS_SHOWN
                ? Message.of("text.and-more").with("items", shown).with("count", items.size() - ITEMS_SHOWN)
                : Message.of("text.items").with("items", shown);
    }

    /** One after another. There must be at least one. */
    public static Message sentences(List<Message> sentences) {
        return sentences.size() == 1
                ? sentences.get(0)
                : Message.of("text.sentences").with("sentences", Value.messages(sentences));
    }

    public Message with(String name, Value value) {
        Map<String, Value> more = new TreeMap<>(values);
        more.put(name, value);
        return new Message(key, more);
    }

    public Message with(String name, String text) {
        return with(name, new Value.Text(text));
    }

    public Message with(String name, long count) {
        return with(name, BigDecimal.valueOf(count));
    }

    /** It is worded with as many decimals as its scale. */
    public Message with(String name, BigDecimal number) {
        return with(name, new Value.Decimal(number));
    }

    /** In kWh, with no trailing zeros. */
    public Message with(String name, Energy energy) {
        return with(name, energy.kwh().stripTrailingZeros());
    }

    public Message with(String name, Money money) {
        return with(name, money.amount());
    }

    public Message with(String name, Price price) {
        return with(name, price.perKwh());
    }

    public Message with(String name, LocalDate date) {
        return with(name, new Value.Day(date));
    }

    public Message with(String name, Instant instant) {
        return with(name, new Value.Time(instant));
    }

    public Message with(String name, Message phrase) {
        return with(name, new Value.Phrase(phrase));
    }
}
