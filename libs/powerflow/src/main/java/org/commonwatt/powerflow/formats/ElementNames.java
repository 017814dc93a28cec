package org.commonwatt.powerflow.formats;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Set;
import org.commonwatt.files.BadValueException;
import org.commonwatt.powerflow.model.Network;

/** Names for things whose file need not give them a name of their own. */
final class ElementNames {

    private static final int MAX_LENGTH = 200;

    private final Set<String> taken = new HashSet<>();

    static String checked(String name) {
        if (name.length() > MAX_LENGTH || name.chars().anyMatch(Character::isISOControl)) {
            throw new BadValueException(BadValueException.quote(name) + " is over " + MAX_LENGTH
                    + " characters long or holds a control character");
        }
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    /** The name if it is the first in any letter case, or else the name with a tag that tells it apart. */
    String unique(String name, String tag) {
        String free = name;
        while (!taken.add(Network.key(free))) {
            free += " (" + tag + ")";
        }
        return free;
    }
}
