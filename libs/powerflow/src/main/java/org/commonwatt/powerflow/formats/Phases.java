package org.commonwatt.powerflow.formats;

import java.util.List;
import java.util.Locale;
import org.commonwatt.files.BadValueException;
import org.commonwatt.powerflow.model.Conductor;

/** Phases written as letters, such as {@code AC}. */
final class Phases {

    private Phases() {}

    static List<Conductor> parse(String field, String text) {
        String letters = text.toUpperCase(Locale.ROOT);
        List<Conductor> phases = Conductor.PHASES.stream()
                .filter(phase -> letters.contains(phase.name()))
                .toList();
        if (phases.size() != letters.length()) {
            throw new BadValueException(
                    field + " " + BadValueException.quote(letters) + " is not made of A, B and C, each at most once");
        }
        return phases;
    }
}
