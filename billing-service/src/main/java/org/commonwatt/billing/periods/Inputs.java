package org.commonwatt.billing.periods;

import java.util.List;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.platform.balancing.ReserveContract;
import org.commonwatt.platform.community.Roster;
import org.commonwatt.platform.prices.NetworkBook;
import org.commonwatt.platform.prices.TariffBook;

/** The versions that a calculation uses, from which it can be followed back or repeated. */
public record Inputs(
        PeriodRange range,
        Roster roster,
        TariffBook tariffs,
        int latestReplay,
        NetworkBook networks,
        List<ReserveContract> reserves) {}
