package org.commonwatt.market.auctions.results;

import java.time.Instant;
import java.util.List;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Price;
import org.commonwatt.market.core.clearing.OrderOutcome;
import org.jspecify.annotations.Nullable;

/** An auction as it was stored. */
public record ClearedAuction(
        int replay, Instant clearedAt, @Nullable Price price, Energy curtailed, List<OrderOutcome> orders) {}
