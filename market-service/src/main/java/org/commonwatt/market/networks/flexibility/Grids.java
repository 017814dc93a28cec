package org.commonwatt.market.networks.flexibility;

import org.commonwatt.contracts.community.Community;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.market.core.clearing.Grid;
import org.commonwatt.market.networks.Networks;
import org.springframework.stereotype.Component;

/** Puts a community's networks, instructions and contracts together. */
@Component
public class Grids {

    private final Networks networks;
    private final Instructions instructions;
    private final ReserveContracts contracts;

    Grids(Networks networks, Instructions instructions, ReserveContracts contracts) {
        this.networks = networks;
        this.instructions = instructions;
        this.contracts = contracts;
    }

    public Grid during(Community community, PeriodRange range) {
        return new Grid(
                networks.feeders(community),
                instructions.during(community, range),
                contracts.during(community, range),
                community.timeZone());
    }
}
