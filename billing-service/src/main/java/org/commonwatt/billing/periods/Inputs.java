package org.commonwatt.billing.periods;

import java.time.Instant;
import java.util.List;
import org.commonwatt.contracts.balancing.ReserveContract;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.contracts.prices.NetworkBook;
import org.commonwatt.contracts.prices.TariffBook;
import org.commonwatt.kernel.PeriodRange;
import org.jspecify.annotations.Nullable;

/**
 * The versions that a calculation uses, from which it can be followed back or repeated.
 *
 * @param liveUntil only the live auctions that start before this count. It is null where the method uses no auctions,
 *     and in the runs of release 1, for which all count.
 */
public record Inputs(
        PeriodRange range,
        Roster roster,
        TariffBook tariffs,
        int latestReplay,
        @Nullable Instant liveUntil,
        NetworkBook networks,
        List<ReserveContract> reserves) {}
