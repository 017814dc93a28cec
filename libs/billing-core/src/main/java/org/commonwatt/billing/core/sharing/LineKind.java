package org.commonwatt.billing.core.sharing;

import org.commonwatt.contracts.messages.Message;
import org.commonwatt.kernel.Side;
import org.jspecify.annotations.Nullable;

/** What a bill line is for, in the order in which bills show them. */
@SuppressWarnings("ImmutableEnumChecker") // A message never changes.
public enum LineKind {
    SUPPLIER_IMPORT(Message.of("bill.line.supplier-import"), Side.BUY, Party.SUPPLIER),
    AUCTION_PURCHASE(Message.of("bill.line.auction-purchase"), Side.BUY, Party.COMMUNITY_POOL),
    COMMUNITY_IMPORT(Message.of("bill.line.community-import"), Side.BUY, Party.COMMUNITY_POOL),
    ASSET_ENERGY(Message.of("bill.line.asset-energy"), Side.BUY, Party.COMMUNITY_ASSETS),
    SUPPLIER_EXPORT(Message.of("bill.line.supplier-export"), Side.SELL, Party.SUPPLIER),
    NET_BILLING(Message.of("bill.line.net-billing"), null, Party.SUPPLIER),
    AUCTION_SALE(Message.of("bill.line.auction-sale"), Side.SELL, Party.COMMUNITY_POOL),
    COMMUNITY_EXPORT(Message.of("bill.line.community-export"), Side.SELL, Party.COMMUNITY_POOL),
    IMBALANCE(Message.of("bill.line.imbalance"), null, Party.IMBALANCE),
    RESERVE_AVAILABILITY(Message.of("bill.line.reserve-availability"), null, Party.DSO_BALANCING),
    RESERVE_EXPORT(Message.of("bill.line.reserve-export"), Side.SELL, Party.DSO_BALANCING),
    RESERVE_RESPONSE(Message.of("bill.line.reserve-response"), null, Party.DSO_BALANCING),
    CURTAILMENT_COMPENSATION(Message.of("bill.line.curtailment-compensation"), null, Party.COMMUNITY_POOL),
    CURTAILMENT_CONTRIBUTION(Message.of("bill.line.curtailment-contribution"), null, Party.COMMUNITY_POOL),
    STANDING_CHARGE(Message.of("bill.line.standing-charge"), null, Party.SUPPLIER),
    DISTRIBUTION_FEE(Message.of("bill.line.distribution-fee"), null, Party.DSO),
    TRANSMISSION_FEE(Message.of("bill.line.transmission-fee"), null, Party.TSO),
    LEVY(Message.of("bill.line.levy"), null, Party.SURCHARGE),
    SHARED_ENERGY_FEE(Message.of("bill.line.shared-energy-fee"), null, Party.DSO),
    BANDED_NETWORK_FEE(Message.of("bill.line.banded-network-fee"), null, Party.DSO),
    NETWORK_FEE_REFUND(Message.of("bill.line.network-fee-refund"), null, Party.DSO),
    NETWORK_LOSSES(Message.of("bill.line.network-losses"), null, Party.DSO),
    AGGREGATOR_FEE(Message.of("bill.line.aggregator-fee"), null, Party.AGGREGATOR),
    AGGREGATOR_DAILY_FEE(Message.of("bill.line.aggregator-daily-fee"), null, Party.AGGREGATOR),
    ASSET_COST(Message.of("bill.line.asset-cost"), null, Party.COMMUNITY_ASSETS),
    ASSET_EXPORT(Message.of("bill.line.asset-export"), null, Party.SUPPLIER),
    REDISTRIBUTION(Message.of("bill.line.redistribution"), null, Party.COMMUNITY_POOL),
    NETWORK_SURCHARGE(Message.of("bill.line.network-surcharge"), null, Party.COMMUNITY_POOL),
    VAT(Message.of("bill.line.vat"), null, Party.TAX),
    SAVINGS_SPLIT(Message.of("bill.line.savings-split"), null, Party.COMMUNITY_POOL),
    COMMUNAL_FUND(Message.of("bill.line.communal-fund"), null, Party.COMMUNAL_FUND),
    GUARANTEE(Message.of("bill.line.guarantee"), null, Party.COMMUNITY_POOL);

    private final Message description;
    private final @Nullable Side side;
    private final Party party;

    LineKind(Message description, @Nullable Side side, Party party) {
        this.description = description;
        this.side = side;
        this.party = party;
    }

    public Message description() {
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
