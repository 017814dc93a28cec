package org.commonwatt.billing.core.sharing;

import org.commonwatt.kernel.Side;
import org.jspecify.annotations.Nullable;

/** What a bill line is for, in the order in which bills show them. */
public enum LineKind {
    SUPPLIER_IMPORT("Energy from your supplier", Side.BUY, Party.SUPPLIER),
    AUCTION_PURCHASE("Energy bought from neighbours at auction", Side.BUY, Party.COMMUNITY_POOL),
    COMMUNITY_IMPORT("Energy shared by neighbours", Side.BUY, Party.COMMUNITY_POOL),
    ASSET_ENERGY("Energy from the community's own plant", Side.BUY, Party.COMMUNITY_ASSETS),
    SUPPLIER_EXPORT("Energy sold to your supplier", Side.SELL, Party.SUPPLIER),
    NET_BILLING("Export repriced by net billing", null, Party.SUPPLIER),
    AUCTION_SALE("Energy sold to neighbours at auction", Side.SELL, Party.COMMUNITY_POOL),
    COMMUNITY_EXPORT("Energy shared with neighbours", Side.SELL, Party.COMMUNITY_POOL),
    IMBALANCE("Auction trades that your meter did not deliver", null, Party.IMBALANCE),
    RESERVE_AVAILABILITY("Reserve that you kept ready for the network", null, Party.DSO_BALANCING),
    RESERVE_EXPORT("Reserve that you fed in when called", Side.SELL, Party.DSO_BALANCING),
    RESERVE_RESPONSE("Reserve that you delivered by changing your use when called", null, Party.DSO_BALANCING),
    CURTAILMENT_COMPENSATION("Compensation for export that you gave up", null, Party.COMMUNITY_POOL),
    CURTAILMENT_CONTRIBUTION("Your part of the compensation for export given up", null, Party.COMMUNITY_POOL),
    STANDING_CHARGE("Standing charge", null, Party.SUPPLIER),
    DISTRIBUTION_FEE("Local network fee", null, Party.DSO),
    TRANSMISSION_FEE("Transmission fee", null, Party.TSO),
    LEVY("Levies", null, Party.SURCHARGE),
    SHARED_ENERGY_FEE("Network fee on shared energy", null, Party.DSO),
    BANDED_NETWORK_FEE("Community network tariff", null, Party.DSO),
    NETWORK_FEE_REFUND("Network fees that the community tariff replaces", null, Party.DSO),
    NETWORK_LOSSES("Your part of the cable losses", null, Party.DSO),
    AGGREGATOR_FEE("Community service fee", null, Party.AGGREGATOR),
    AGGREGATOR_DAILY_FEE("Community daily fee", null, Party.AGGREGATOR),
    ASSET_COST("Your part of the cost of the community's plant", null, Party.COMMUNITY_ASSETS),
    ASSET_EXPORT("Your part of the plant's trade with the grid", null, Party.SUPPLIER),
    REDISTRIBUTION("Balancing to your fair part of the saving", null, Party.COMMUNITY_POOL),
    NETWORK_SURCHARGE("Your part of the cost of curtailment", null, Party.COMMUNITY_POOL),
    VAT("VAT", null, Party.TAX),
    SAVINGS_SPLIT("Pooling of the community's savings", null, Party.COMMUNITY_POOL),
    COMMUNAL_FUND("Saving given to the communal fund", null, Party.COMMUNAL_FUND),
    GUARANTEE("No-worse-off guarantee", null, Party.COMMUNITY_POOL);

    private final String description;
    private final @Nullable Side side;
    private final Party party;

    LineKind(String description, @Nullable Side side, Party party) {
        this.description = description;
        this.side = side;
        this.party = party;
    }

    public String description() {
        return description;
    }

    /** The register whose energy it accounts for; none for a charge. */
    public @Nullable Side side() {
        return side;
    }

    public Party party() {
        return party;
    }
}
