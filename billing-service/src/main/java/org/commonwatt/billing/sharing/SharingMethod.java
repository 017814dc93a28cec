package org.commonwatt.billing.sharing;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;

/**
 * Decides each member's local energy and money in one period. What it leaves goes to each member's supplier. To add a
 * method, write a record of its settings that implements this, and name it below.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = AuctionSettlement.class, name = "auction"),
    @JsonSubTypes.Type(value = MidMarket.class, name = "mid-market"),
    @JsonSubTypes.Type(value = SupplyDemandRatio.class, name = "supply-demand-ratio"),
    @JsonSubTypes.Type(value = NoSharing.class, name = "none")
})
public interface SharingMethod {
    /** Members must buy exactly the energy that members sell, and pay exactly what those receive. */
    List<Share> share(Positions positions);

    /** Whether it looks at what the auctions cleared. */
    default boolean usesAuctions() {
        return false;
    }
}
