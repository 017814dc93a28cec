package org.commonwatt.contracts.prices;

import java.time.Instant;
import java.util.List;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Side;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** What auctions under other rules would have traded. Nothing of them is stored. */
public record TrialAuctions(List<Auction> auctions) {
    /** {@code settings} are market settings, which only the market service understands. Everyone is on {@code tariffId} if it is given. */
    public record Request(
            PeriodRange range, JsonNode settings, @Nullable String tariffId) {}

    public record Auction(Instant start, @Nullable Price price, List<Fill> fills) {}

    public record Fill(
            String meterId, Side side, Energy kwh, @Nullable Price ownPrice) {}
}
