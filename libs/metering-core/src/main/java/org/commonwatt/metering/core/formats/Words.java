package org.commonwatt.metering.core.formats;

import java.time.DateTimeException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.Header;
import org.commonwatt.metering.core.series.Grade;

/** Meanings for the words that files use. */
final class Words {
    private Words() {}

    /** The meaning of the first pattern that the text's {@link Header#key} contains. Other text is a bad value. */
    static <T> Function<String, T> meaning(String what, List<Map.Entry<String, T>> patterns) {
        List<Map.Entry<Pattern, T>> compiled = patterns.stream()
                .map(entry -> Map.entry(Pattern.compile(entry.getKey()), entry.getValue()))
                .toList();
        return text -> {
            String key = code(text);
            return compiled.stream()
                    .filter(entry -> entry.getKey().matcher(key).find())
                    .map(Map.Entry::getValue)
                    .findFirst()
                    .orElseThrow(() -> new BadValueException(
                            what + " " + BadValueException.quote(text) + " is not one that this format has"));
        };
    }

    /** The {@link Header#key} of a text, unless it is all signs. */
    static String code(String text) {
        String key = Header.key(text);
        return key.isEmpty() ? text.strip() : key;
    }

    static Function<String, Flow> direction(String imports, String exports) {
        return meaning("the direction", List.of(Map.entry(exports, Flow.EXPORT), Map.entry(imports, Flow.IMPORT)));
    }

    /** An empty cell, or one of these codes, is measured. Any other is an estimate. */
    static Function<String, Grade> measuredIf(String codes) {
        return meaning(
                "the quality",
                List.of(Map.entry("^(" + codes + "|-|)$", Grade.ACTUAL), Map.entry("", Grade.ESTIMATED)));
    }

    /** The pattern's first group. */
    static Function<String, String> part(String what, String pattern) {
        Pattern compiled = Pattern.compile(pattern, Pattern.CASE_INSENSITIVE);
        return text -> compiled.matcher(text)
                .results()
                .findFirst()
                .orElseThrow(() -> new BadValueException(BadValueException.quote(text) + " names no " + what))
                .group(1);
    }

    /** A length such as PT30M, or a number of minutes. */
    static Duration duration(String text) {
        try {
            Duration length =
                    text.matches("\\d{1,4}") ? Duration.ofMinutes(Long.parseLong(text)) : Duration.parse(text);
            if (length.toSeconds() > 0 && length.toDays() <= 1) {
                return length;
            }
        } catch (DateTimeException e) {
            throw notALength(text);
        }
        throw notALength(text);
    }

    private static BadValueException notALength(String text) {
        return new BadValueException(
                BadValueException.quote(text) + " is not the length of an interval, such as PT30M");
    }
}
