package org.commonwatt.market.core.clearing;

import java.util.List;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.SettlementPeriod;
import org.jspecify.annotations.Nullable;

/** Everything that is published for one period, and the versions of tariffs that went into it. */
public record ClearedPeriod(
        SettlementPeriod period,
        @Nullable Price price,
        List<OrderOutcome> orders,
        Energy curtailed,
        List<NetworkReport> networks,
        List<String> tariffs) {}
