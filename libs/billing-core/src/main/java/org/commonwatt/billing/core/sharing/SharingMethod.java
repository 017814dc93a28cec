package org.commonwatt.billing.core.sharing;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.Set;
import org.commonwatt.contracts.messages.Message;

/**
 * The settings of a way to decide each member's local energy and money. What it leaves goes to each member's supplier. To add one, write a record that implements this or
 * {@link PeriodMethod}, and name it below.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = AuctionSettlement.class, name = "auction"),
    @JsonSubTypes.Type(value = MidMarket.class, name = "mid-market"),
    @JsonSubTypes.Type(value = SupplyDemandRatio.class, name = "supply-demand-ratio"),
    @JsonSubTypes.Type(value = ExcessMissingRatio.class, name = "excess-missing-ratio"),
    @JsonSubTypes.Type(value = NeighbourhoodNetMetering.class, name = "neighbourhood-net-metering"),
    @JsonSubTypes.Type(value = SharingKey.class, name = "sharing-key"),
    @JsonSubTypes.Type(value = MarginalContribution.class, name = "marginal-contribution"),
    @JsonSubTypes.Type(value = AssetAllotment.class, name = "asset-allotment"),
    @JsonSubTypes.Type(value = CommunityNetworkTariff.class, name = "community-network-tariff"),
    @JsonSubTypes.Type(value = LossSharing.class, name = "loss-sharing"),
    @JsonSubTypes.Type(value = NoSharing.class, name = "none")
})
public interface SharingMethod {
    /** What a method needs besides each period's positions. */
    enum Need {
        AUCTIONS,
        NETWORKS,
        /** Every period of the run from its first, in order, because it carries something from one to the next. */
        EARLIER_PERIODS
    }

    Sharing start(Surroundings surroundings);

    /** The rule in a sentence or two, for a household. */
    Message rule();

    default Set<Need> needs() {
        return Set.of();
    }

    /** The meters that its settings name. */
    default Set<String> namedMeters() {
        return Set.of();
    }
}
