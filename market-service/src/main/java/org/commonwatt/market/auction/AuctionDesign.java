package org.commonwatt.market.auction;

import java.util.List;

/** A way to clear a book. The result must not depend on the order of its entries. */
public interface AuctionDesign {
    Clearing clear(List<BookEntry> book);
}
