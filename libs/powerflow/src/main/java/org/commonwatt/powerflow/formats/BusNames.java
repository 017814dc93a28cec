package org.commonwatt.powerflow.formats;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.commonwatt.powerflow.model.Network;

/** Gives each bus one spelling, the first that the files use, since their letter case may vary. */
public final class BusNames {
    private final Map<String, String> spellings = new HashMap<>();

    public String name(String written) {
        return spellings.computeIfAbsent(Network.key(written), key -> written);
    }

    Optional<String> find(String written) {
        return Optional.ofNullable(spellings.get(Network.key(written)));
    }
}
