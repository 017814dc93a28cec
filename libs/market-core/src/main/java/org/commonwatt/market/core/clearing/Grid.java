package org.commonwatt.market.core.clearing;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.commonwatt.contracts.balancing.ReserveContract;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.market.core.check.Curtailment;
import org.commonwatt.market.core.check.Instruction;

/** What a community's auctions must respect of its networks, and can call on. The lists cover the periods that are cleared. */
public record Grid(
        Function<Instant, List<Feeder>> feeders,
        List<Instruction> instructions,
        List<ReserveContract> contracts,
        ZoneId zone) {

    /** With the feeders of every period of the range looked up now, so that any thread may use it. */
    public Grid preparedFor(PeriodRange range) {
        List<List<Feeder>> byPeriod = new ArrayList<>();
        for (int t = 0; t < range.count(); t++) {
            List<Feeder> inForce = feeders.apply(range.startOf(t));
            byPeriod.add(t > 0 && inForce.equals(byPeriod.get(t - 1)) ? byPeriod.get(t - 1) : inForce);
        }
        return new Grid(start -> byPeriod.get(range.indexOf(start)), instructions, contracts, zone);
    }

    /** Whether what one period asks of a meter bears on later ones: see {@link RecentActions}. */
    public boolean linksPeriods(PeriodRange range) {
        return !contracts.isEmpty()
                || IntStream.range(0, range.count())
                        .mapToObj(t -> feeders.apply(range.startOf(t)))
                        .flatMap(List::stream)
                        .anyMatch(feeder -> feeder.settings().curtailment() == Curtailment.ROTATED);
    }

    public List<Instruction> instructions(String networkId, SettlementPeriod period) {
        return instructions.stream()
                .filter(instruction -> instruction.covers(networkId, period))
                .toList();
    }
}
