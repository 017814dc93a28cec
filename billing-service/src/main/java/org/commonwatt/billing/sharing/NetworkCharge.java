package org.commonwatt.billing.sharing;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A charge for the network on top of a method for the energy. */
interface NetworkCharge extends SharingMethod {
    SharingMethod energy();

    /** {@code shared} is what the method for the energy decided. */
    List<Share> charges(Positions positions, List<Share> shared, Feeders feeders);

    @Override
    default Sharing start(Surroundings surroundings) {
        Sharing inner = energy().start(surroundings);
        return new Sharing() {
            @Override
            public List<Share> share(Positions positions) {
                List<Share> shared = inner.share(positions);
                return Stream.concat(shared.stream(), charges(positions, shared, surroundings.feeders()).stream())
                        .toList();
            }

            @Override
            public boolean ownedInCommon(String meterId) {
                return inner.ownedInCommon(meterId);
            }

            @Override
            public Closing close() {
                return inner.close();
            }
        };
    }

    @Override
    default Set<Need> needs() {
        return energy().needs();
    }

    @Override
    default Set<String> namedMeters() {
        return energy().namedMeters();
    }
}
