package org.commonwatt.metering.core.formats;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.commonwatt.files.SourceFile;
import org.commonwatt.files.UnreadableFileException;

/** Splits an EDIFACT interchange into segments, by the separators that its UNA segment sets. */
final class Edifact {
    private static final int MAX_SEGMENT_CHARS = 10_000;
    private static final String USUAL_SEPARATORS = ":+.? '";

    /** {@code number} counts from 1, and stands for the line in a file that often has only one. */
    record Segment(long number, List<List<String>> elements) {
        String tag() {
            return at(0, 0);
        }

        /** Empty where there is none. */
        String at(int element, int component) {
            return element < elements.size()
                            && component < elements.get(element).size()
                    ? elements.get(element).get(component).strip()
                    : "";
        }
    }

    private Edifact() {}

    static void read(SourceFile file, Consumer<Segment> visitor) throws IOException {
        boolean advised = file.head().startsWith("UNA") && file.head().length() > 9;
        String separators = advised ? file.head().substring(3, 9) : USUAL_SEPARATORS;
        try (Reader text = new BufferedReader(file.text())) {
            List<List<String>> elements = new ArrayList<>(List.of(new ArrayList<>()));
            StringBuilder component = new StringBuilder();
            long number = 0;
            int length = 0;
            boolean released = false;
            for (int c = text.read(); c >= 0; c = text.read()) {
                if (++length > MAX_SEGMENT_CHARS) {
                    throw UnreadableFileException.tooLarge("Segment " + (number + 1) + " of " + file.label()
                            + " is longer than " + MAX_SEGMENT_CHARS + " characters.");
                }
                if (c == '\r' || c == '\n') {
                    continue;
                }
                if (released
                        || (c != separators.charAt(0)
                                && c != separators.charAt(1)
                                && c != separators.charAt(3)
                                && c != separators.charAt(5))) {
                    component.append((char) c);
                    released = false;
                } else if (c == separators.charAt(3)) {
                    released = true;
                } else {
                    elements.get(elements.size() - 1).add(component.toString());
                    component.setLength(0);
                    if (c == separators.charAt(5)) {
                        visitor.accept(new Segment(++number, elements));
                        elements = new ArrayList<>();
                        length = 0;
                    }
                    if (c != separators.charAt(0)) {
                        elements.add(new ArrayList<>());
                    }
                }
            }
        }
    }
}
