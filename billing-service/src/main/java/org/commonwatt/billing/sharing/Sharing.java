package org.commonwatt.billing.sharing;

import java.util.List;

/** A method at work on one run. It is given the periods in order. */
public interface Sharing {
    /** Members must buy exactly the energy that members sell, and pay exactly what those receive. */
    List<Share> share(Positions positions);

    /** Whether the meter is the community's own, and so on nobody's bill. */
    default boolean ownedInCommon(String meterId) {
        return false;
    }

    /** After the last period: what depends on the run as a whole. */
    default Closing close() {
        return Closing.NOTHING;
    }
}
