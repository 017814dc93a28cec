package org.commonwatt.billing.periods;

import java.util.List;
import org.commonwatt.contracts.balancing.ReserveContract;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.contracts.prices.NetworkBook;
import org.commonwatt.contracts.prices.TariffBook;
import org.commonwatt.kernel.PeriodRange;

/** The versions that a calculation uses, from which it can be followed back or repeated. */
public record Inputs(
        PeriodRange range,
        Roster roster,
        TariffBook tariffs,
        int latestReplay,
        NetworkBook networks,
        List<ReserveContract> reserves) {}
