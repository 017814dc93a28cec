package org.commonwatt.powerflow.formats.opendss;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.commonwatt.files.BadValueException;

/**
 * Something that a script defines, with what it was told in order: later settings build on earlier ones.
 *
 * @param type its class, in lower case
 * @param where the file and line that define it
 * @param openTerminals numbered from 1
 */
record DssObject(String type, String name, String where, List<Setting> settings, Set<Integer> openTerminals) {

    /** The last value given to any of these properties. */
    Optional<Setting> last(String... properties) {
        List<String> wanted = List.of(properties);
        for (int i = settings.size() - 1; i >= 0; i--) {
            if (wanted.contains(settings.get(i).property())) {
                return Optional.of(settings.get(i));
            }
        }
        return Optional.empty();
    }

    /** Which of these properties was set last; empty if none was. */
    String lastOf(String... properties) {
        return last(properties).map(Setting::property).orElse("");
    }

    Setting required(String property) {
        return last(property).orElseThrow(() -> new BadValueException(property + " is missing"));
    }

    double number(String property, double otherwise) {
        return last(property).map(Setting::number).orElse(otherwise);
    }

    double positive(String property, double otherwise) {
        return last(property).map(Setting::positive).orElse(otherwise);
    }

    int phases() {
        return last("phases").map(phases -> phases.count(3)).orElse(3);
    }

    boolean isDelta() {
        return last("conn").map(Setting::isDelta).orElse(false);
    }

    boolean isEnabled() {
        return last("enabled").map(Setting::isYes).orElse(true);
    }

    String label() {
        return BadValueException.quote(type + "." + name);
    }
}
