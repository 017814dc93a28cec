package org.commonwatt.market.auctions.trading;

import org.commonwatt.contracts.community.Community;
import org.springframework.data.repository.ListCrudRepository;

interface MarketRepository extends ListCrudRepository<Market, String> {
    default Market of(Community community) {
        return findById(community.id()).orElseGet(() -> new Market(community.id()));
    }
}
