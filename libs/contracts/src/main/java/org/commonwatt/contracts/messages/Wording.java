package org.commonwatt.contracts.messages;

import static java.util.stream.Collectors.joining;

import java.text.DecimalFormatSymbols;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Words {@link Message}s in one language. Any thread may use it.
 *
 * <p>The sentences stand in the resource bundles {@code messages/*.properties}, and English serves where a language has
 * none. In a sentence, <code>{name}</code> is a value. A list has commas between its items, or only spaces where it is
 * written <code>{name,sentences}</code>. Nothing else is special, so an apostrophe is written once.
 */
public final class Wording {

    private static final Pattern PLACE = Pattern.compile("\\{(\\w+)(,sentences)?}");

    public static final Wording ENGLISH = new Wording(Locale.ENGLISH);

    private final Map<String, String> sentences = new ConcurrentHashMap<>();
    private final Locale locale;
    private final char decimalSeparator;
    private final DateTimeFormatter dates;

    /** Keep it: it remembers the sentences that it has looked up. */
    public Wording(Locale locale) {
        this.locale = locale;
        decimalSeparator = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator();
        dates = DateTimeFormatter.ofPattern(lookUp("text.date-pattern"), locale);
    }

    public Locale locale() {
        return locale;
    }

    public String of(Message message) {
        String sentence = sentences.computeIfAbsent(message.key(), this::lookUp);
        return sentence.indexOf('{') < 0
                ? sentence
                : PLACE.matcher(sentence).replaceAll(place -> {
                    Value value = message.values().get(place.group(1));
                    if (value == null) {
                        throw new IllegalStateException(message + " has no value for " + place.group());
                    }
                    return Matcher.quoteReplacement(of(value, place.group(2) == null ? ", " : " "));
                });
    }

    public List<String> of(List<Message> messages) {
        return messages.stream().map(this::of).toList();
    }

    public String of(Value value) {
        return of(value, ", ");
    }

    private String of(Value value, String separator) {
        if (value instanceof Value.Text text) {
            return text.text();
        }
        if (value instanceof Value.Decimal decimal) {
            return decimal.number().toPlainString().replace('.', decimalSeparator);
        }
        if (value instanceof Value.Day day) {
            return dates.format(day.date());
        }
        if (value instanceof Value.Time time) {
            return time.instant().toString();
        }
        if (value instanceof Value.Phrase phrase) {
            return of(phrase.message());
        }
        return ((Value.Items) value).items().stream().map(this::of).collect(joining(separator));
    }

    private String lookUp(String key) {
        // Without that control, the machine's own language would come before English.
        return ResourceBundle.getBundle(
                        "messages." + key.substring(0, key.indexOf('.')),
                        locale,
                        ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES))
                .getString(key);
    }
}
