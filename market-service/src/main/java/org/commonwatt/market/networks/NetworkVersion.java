package org.commonwatt.market.networks;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.commonwatt.kernel.Validity;

/** A network's model from one date on. A later version takes over from its own start. */
record NetworkVersion(String id, int version, Validity validity, ModelFile file) {
    /** Of one network's versions, oldest first, the one in force. */
    static Optional<NetworkVersion> inForce(List<NetworkVersion> versions, Instant instant) {
        return versions.stream()
                .filter(version -> new Validity(version.validity.from(), null).contains(instant))
                .reduce((earlier, later) -> later)
                .filter(version -> version.validity.contains(instant));
    }
}
