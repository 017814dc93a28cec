package org.commonwatt.files;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a table's cells show about one of its conventions. Several must agree, so one mistyped cell decides nothing. */
final class Evidence<T extends Enum<T>> {
    private static final int CONCLUSIVE_LEAD = 20;

    private final Map<T, Integer> votes = new TreeMap<>();
    private @Nullable String firstDoubt;

    void vote(T convention) {
        votes.merge(convention, 1, Integer::sum);
    }

    /** Notes a cell that would have another value under another convention. */
    void doubt(Row row, String cell) {
        if (firstDoubt == null) {
            firstDoubt = BadValueException.quote(cell) + " in line " + row.line();
        }
    }

    boolean wantsMore() {
        return lead() < CONCLUSIVE_LEAD;
    }

    T verdict(T whereItMakesNoDifference, String ambiguity) {
        if (lead() <= 0 && firstDoubt != null) {
            throw UnreadableFileException.ambiguous(firstDoubt + " " + ambiguity + ".");
        }
        return votes.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(whereItMakesNoDifference);
    }

    private int lead() {
        int most = 0;
        int all = 0;
        for (int count : votes.values()) {
            most = Math.max(most, count);
            all += count;
        }
        return most - (all - most);
    }
}
