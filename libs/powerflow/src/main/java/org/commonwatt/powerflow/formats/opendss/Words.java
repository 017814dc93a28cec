package org.commonwatt.powerflow.formats.opendss;

import java.util.ArrayList;
import java.util.List;
import org.commonwatt.powerflow.model.Network;

/** Splits a line of a script into its parameters. */
final class Words {

    private static final String OPENING = "([{\"'";
    private static final String CLOSING = ")]}\"'";

    /** {@code name} is in lower case, and empty for a value that is known by its position. */
    record Word(String name, String value) {}

    private final String line;
    private int at;

    private Words(String line) {
        this.line = line;
    }

    static List<Word> of(String line) {
        Words words = new Words(line.replace('\u00a0', ' ').replace('\u001a', ' '));
        List<Word> all = new ArrayList<>();
        while (words.skip(true)) {
            String first = words.token();
            if (words.skip(false) && words.line.charAt(words.at) == '=') {
                words.at++;
                all.add(new Word(Network.key(first), words.skip(false) ? words.token() : ""));
            } else {
                all.add(new Word("", first));
            }
        }
        return all;
    }

    /** Returns whether anything but a comment follows. */
    private boolean skip(boolean commas) {
        while (at < line.length() && (Character.isWhitespace(line.charAt(at)) || (commas && line.charAt(at) == ','))) {
            at++;
        }
        return at < line.length() && !atComment();
    }

    private boolean atComment() {
        return line.charAt(at) == '!' || line.startsWith("//", at);
    }

    private String token() {
        int start = at;
        int bracket = OPENING.indexOf(line.charAt(at));
        if (bracket >= 0) {
            int close = line.indexOf(CLOSING.charAt(bracket), start + 1);
            int end = close < 0 ? line.length() : close;
            at = end + 1;
            return line.substring(start + 1, end).strip();
        }
        if (line.charAt(at) == '~') {
            return line.substring(start, ++at);
        }
        while (at < line.length()
                && !Character.isWhitespace(line.charAt(at))
                && ",=".indexOf(line.charAt(at)) < 0
                && !atComment()) {
            at++;
        }
        return line.substring(start, at);
    }
}
