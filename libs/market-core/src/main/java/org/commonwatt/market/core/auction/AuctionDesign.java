package org.commonwatt.market.core.auction;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;

/** A way to clear a book. The result must not depend on the order of its entries. To add one, write a record that implements this, and name it below. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = DoubleAuction.class, name = "double-auction"),
    @JsonSubTypes.Type(value = MicroEnergyMarket.class, name = "micro-energy-market"),
    @JsonSubTypes.Type(value = PeerToCommunity.class, name = "peer-to-community")
})
public interface AuctionDesign {

    Clearing clear(List<BookEntry> book);
}
