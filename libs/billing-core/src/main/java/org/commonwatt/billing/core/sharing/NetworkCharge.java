package org.commonwatt.billing.core.sharing;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A charge for the network on top of a method for the energy. */
interface NetworkCharge extends SharingMethod {
    SharingMethod energy();

    /** As {@link Sharing#charges}. */
    List<Share> charges(Positions metered, Sharing.Traded traded, Feeders feeders);

    @Override
    default Sharing start(Surroundings surroundings) {
        Sharing inner = energy().start(surroundings);
        return new Sharing() {
            @Override
            public List<Share> share(Positions positions) {
                return inner.share(positions);
            }

            @Override
            public List<Share> charges(Positions metered, Traded traded) {
                return Stream.concat(
                                inner.charges(metered, traded).stream(),
                                NetworkCharge.this.charges(metered, traded, surroundings.feeders()).stream())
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
