package org.commonwatt.market.core.clearing;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.commonwatt.contracts.balancing.NetworkAction;
import org.commonwatt.contracts.balancing.ReserveContract;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.SettlementPeriod;

/** What earlier periods have asked of meters: the reserve that they used up, and the export that rotation evens out. For one thread. */
public final class RecentActions {

    public static final int DAYS = 30;

    private record Reserved(String contractId, LocalDate day) {}

    private final Grid grid;
    private final Map<Reserved, Long> called = new HashMap<>();
    private final Map<String, NavigableMap<LocalDate, Long>> curtailed = new HashMap<>();

    public RecentActions(Grid grid) {
        this.grid = grid;
    }

    public void add(Instant start, NetworkAction action) {
        if (action.kind() == NetworkAction.Kind.EXPORT_LIMIT) {
            curtailed
                    .computeIfAbsent(action.meterId(), id -> new TreeMap<>())
                    .merge(LocalDate.ofInstant(start, grid.zone()), action.changeMwh(), Long::sum);
        } else if (action.kind() == NetworkAction.Kind.RESERVE) {
            grid.contracts().stream()
                    .filter(contract -> contract.id().equals(action.contractId()))
                    .forEach(contract -> contract.hours()
                            .dayOf(LocalDateTime.ofInstant(start, grid.zone()))
                            .ifPresent(day -> called.merge(
                                    new Reserved(contract.id(), day), Math.abs(action.changeMwh()), Long::sum)));
        }
    }

    double curtailedKwh(String meterId, Instant start) {
        LocalDate today = LocalDate.ofInstant(start, grid.zone());
        return curtailed
                        .getOrDefault(meterId, Collections.emptyNavigableMap())
                        .subMap(today.minusDays(DAYS), false, today, true)
                        .values()
                        .stream()
                        .mapToLong(milliwattHours -> milliwattHours)
                        .sum()
                / 1e6;
    }

    /** What is left of the day's reserve; nothing outside the contract's hours. */
    Energy callable(ReserveContract contract, SettlementPeriod period) {
        return new Energy(contract.readyAt(period.start(), grid.zone())
                .map(day -> Math.max(
                        0, contract.kwh().milliwattHours() - called.getOrDefault(new Reserved(contract.id(), day), 0L)))
                .orElse(0L));
    }

    /** The power that it can keep up over the period. */
    long callableWatts(ReserveContract contract, SettlementPeriod period) {
        return Math.min(
                contract.watts(),
                callable(contract, period).milliwattHours()
                        * 3600
                        / (1000 * period.length().toSeconds()));
    }
}
