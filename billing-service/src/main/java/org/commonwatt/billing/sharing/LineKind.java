package org.commonwatt.billing.sharing;

import org.commonwatt.kernel.Side;
import org.jspecify.annotations.Nullable;

/** What a bill line is for, in the order in which bills show them. */
public enum LineKind {
    SUPPLIER_IMPORT("Energy from your supplier", Side.BUY, Counterparty.SUPPLIER),
    AUCTION_PURCHASE("Energy bought from neighbours at auction", Side.BUY, Counterparty.COMMUNITY_POOL),
    COMMUNITY_IMPORT("Energy shared by neighbours", Side.BUY, Counterparty.COMMUNITY_POOL),
    SUPPLIER_EXPORT("Energy sold to your supplier", Side.SELL, Counterparty.SUPPLIER),
    AUCTION_SALE("Energy sold to neighbours at auction", Side.SELL, Counterparty.COMMUNITY_POOL),
    COMMUNITY_EXPORT("Energy shared with neighbours", Side.SELL, Counterparty.COMMUNITY_POOL),
    IMBALANCE("Auction trades that your meter did not deliver", null, Counterparty.IMBALANCE);

    /** Who is on the other side of a line. What members pay into the pool, other members are paid out of it. */
    public enum Counterparty {
        SUPPLIER,
        COMMUNITY_POOL,
        IMBALANCE
    }

    private final String description;
    private final @Nullable Side side;
    private final Counterparty counterparty;

    LineKind(String description, @Nullable Side side, Counterparty counterparty) {
        this.description = description;
        this.side = side;
        this.counterparty = counterparty;
    }

    public String description() {
        return description;
    }

    /** The register whose energy it accounts for; none for a charge. */
    public @Nullable Side side() {
        return side;
    }

    public Counterparty counterparty() {
        return counterparty;
    }
}
