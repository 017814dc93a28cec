package org.commonwatt.market.clearing;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Function;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.market.check.Instruction;
import org.commonwatt.platform.balancing.ReserveContract;

/** What a community's auctions must respect of its networks, and can call on. The lists cover the periods that are cleared. */
public record Grid(
        Function<Instant, List<Feeder>> feeders,
        List<Instruction> instructions,
        List<ReserveContract> contracts,
        ZoneId zone) {

    public List<Instruction> instructions(String networkId, SettlementPeriod period) {
        return instructions.stream()
                .filter(instruction -> instruction.covers(networkId, period))
                .toList();
    }
}
