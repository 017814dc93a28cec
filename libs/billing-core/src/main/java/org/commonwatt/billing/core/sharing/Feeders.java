package org.commonwatt.billing.core.sharing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cables under the positions. */
@SuppressWarnings("ArrayRecordComponent") // Read in every period, and never changed or compared.
public interface Feeders {
    /** One phase of one feeder. A position on several phases has a part of its power in each. */
    record Phase(int[] positions, double[] parts, List<Cable> cables) {}

    /** A stretch that carries the households with these places in its phase, and loses {@code lossPerKw} times the square of their kW. */
    record Cable(double lossPerKw, int[] households) {}

    List<Phase> phases(Positions positions);

    /** As much of the wanted power as one position can feed in without an over-voltage, with one member's positions, if named, left out. */
    double injectionLimitKw(Positions positions, int position, double wantedKw, @Nullable String withoutMember);
}
