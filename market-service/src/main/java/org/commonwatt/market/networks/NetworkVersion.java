package org.commonwatt.market.networks;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.commonwatt.kernel.Validity;

/** A network's model from one date on. The version with the next start takes over from there. */
record NetworkVersion(String id, int version, Validity validity, ModelFile file) {
    /** Of one network's versions, oldest first, the one in force. */
    static Optional<NetworkVersion> inForce(List<NetworkVersion> versions, Instant instant) {
        return Optional.ofNullable(Validity.inForce(versions, version -> version.validity.from(), instant))
                .filter(version -> version.validity.contains(instant));
    }
}
