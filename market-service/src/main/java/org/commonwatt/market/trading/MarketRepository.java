package org.commonwatt.market.trading;

import org.commonwatt.platform.community.Community;
import org.springframework.data.repository.ListCrudRepository;

interface MarketRepository extends ListCrudRepository<Market, String> {
    default Market of(Community community) {
        return findById(community.id()).orElseGet(() -> new Market(community.id()));
    }
}
