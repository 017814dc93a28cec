package org.commonwatt.billing.core.sharing;

import java.util.List;
import org.commonwatt.kernel.Side;

/** A method at work on one run. It is given the periods in order. */
public interface Sharing {
    /** What a position bought or sold other than through its supplier, in milliwatt-hours. */
    interface Traded {
        long of(int position, Side side);
    }

    /** Members must buy exactly the energy that members sell, and pay exactly what those receive. */
    List<Share> share(Positions positions);

    /** Charges on top, once the period's energy is shared. These positions are as metered, with what was sold as reserve. */
    default List<Share> charges(Positions metered, Traded traded) {
        return List.of();
    }

    /** Whether the meter is the community's own, and so on nobody's bill. */
    default boolean ownedInCommon(String meterId) {
        return false;
    }

    /** After the last period: what depends on the run as a whole. */
    default Closing close() {
        return Closing.NOTHING;
    }
}
