package org.commonwatt.metering.intake;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.NavigableSet;
import java.util.Set;

/** The cumulative registers that add up to one channel, such as a day and a night rate. */
final class TariffRegisters {
    private TariffRegisters() {}

    /**
     * Their steps can be added only if they run between the same instants, so an instant at which one of them has no sound value is left out of all.
     * Returns false, changing nothing, if they are mostly read at different times.
     */
    static boolean align(List<RegisterLog> registers) {
        List<NavigableSet<Long>> sound =
                registers.stream().map(RegisterLog::soundInstants).toList();
        Set<Long> partial = sound.stream()
                .flatMap(Set::stream)
                .filter(at -> sound.stream()
                        .anyMatch(other -> at > other.first() && at < other.last() && !other.contains(at)))
                .collect(toSet());
        if (sound.stream()
                .anyMatch(own -> 2 * own.stream().filter(partial::contains).count() > own.size())) {
            return false;
        }
        for (int i = 0; i < registers.size(); i++) {
            NavigableSet<Long> own = sound.get(i);
            registers.get(i).skip(at -> partial.contains(at) && own.contains(at));
        }
        return true;
    }
}
