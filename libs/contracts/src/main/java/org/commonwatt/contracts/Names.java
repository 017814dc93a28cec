package org.commonwatt.contracts;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.Locale;

/** Enum constants as the API spells them: {@code LEAST_COST} is {@code least-cost}. */
public final class Names {
    private Names() {}

    public static String of(Enum<?> constant) {
        return of(constant.name());
    }

    public static String of(String constantName) {
        return constantName.toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The constant that is spelt so. */
    public static <E extends Enum<E>> E parse(Class<E> type, String name) {
        return Enum.valueOf(type, name.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** UNWORDED: The first few of the items for a message, and how many more there are. */
    public static String some(Collection<String> items) {
        int shown = 5;
        return items.stream().limit(shown).collect(joining(", "))
                + (items.size() > shown ? " and " + (items.size() - shown) + " more" : "");
    }
}
