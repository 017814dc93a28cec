package org.commonwatt.market.auctions.replays;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.commonwatt.contracts.Names;
import org.commonwatt.contracts.balancing.NetworkAction;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.market.auctions.results.Regime;
import org.commonwatt.market.core.clearing.ClearedPeriod;
import org.commonwatt.market.core.clearing.NetworkReport;
import org.commonwatt.market.core.clearing.OrderOutcome;

/** Adds up a replay as it goes. */
final class ReplayTally {
    /**
     * @param constrainedPeriods those in which a limit was broken as metered
     * @param unremediedPeriods those of them in which no curtailment sufficed
     */
    record ReplayResult(
            int replay,
            Instant from,
            Instant to,
            int periods,
            Energy tradedKwh,
            int constrainedPeriods,
            int unremediedPeriods,
            int undeterminedPeriods,
            Energy curtailedKwh,
            Map<String, Energy> curtailedKwhByMeter,
            Energy reserveCalledKwh,
            List<String> warnings) {}

    private final Set<String> metersWithGaps = new TreeSet<>();
    private final Map<String, Energy> curtailedByMeter = new TreeMap<>();
    private Energy called = Energy.ZERO;
    private boolean anyReading;
    private int unplacedMeters;
    private int constrained;
    private int unremedied;
    private int undetermined;
    private Energy traded = Energy.ZERO;
    private Energy curtailed = Energy.ZERO;

    void reading(String meterId, boolean present) {
        anyReading |= present;
        if (!present) {
            metersWithGaps.add(meterId);
        }
    }

    void add(ClearedPeriod period) {
        traded = traded.plus(OrderOutcome.traded(period.orders()));
        curtailed = curtailed.plus(period.curtailed());
        Set<Regime> regimes = EnumSet.noneOf(Regime.class);
        for (NetworkReport report : period.networks()) {
            regimes.add(Regime.of(report.verdict()));
            for (NetworkAction action : report.actions()) {
                Energy change = new Energy(Math.abs(action.changeMwh()));
                if (action.kind() == NetworkAction.Kind.RESERVE) {
                    called = called.plus(change);
                } else if (action.kind() == NetworkAction.Kind.EXPORT_LIMIT && !change.isZero()) {
                    curtailedByMeter.merge(action.meterId(), change, Energy::plus);
                }
            }
            unplacedMeters = Math.max(unplacedMeters, report.unplacedMeters());
        }
        constrained += regimes.contains(Regime.YELLOW) || regimes.contains(Regime.ORANGE) ? 1 : 0;
        unremedied += regimes.contains(Regime.ORANGE) ? 1 : 0;
        undetermined += regimes.contains(Regime.UNDETERMINED) ? 1 : 0;
    }

    ReplayResult result(int replay, PeriodRange range) {
        if (!anyReading) {
            throw new ProblemException(
                    ProblemCode.READINGS_MISSING,
                    "No member has a reading from " + range.start() + " to " + range.end() + "; import them first.");
        }
        List<String> warnings = new ArrayList<>();
        if (!metersWithGaps.isEmpty()) {
            warnings.add("Readings are missing for meter " + Names.some(metersWithGaps)
                    + ". There they placed no order, and the non-member load stood in.");
        }
        if (unplacedMeters > 0) {
            warnings.add(
                    unplacedMeters
                            + " meters are on no network and were left out of its check; set their connection to a load of the model.");
        }
        return new ReplayResult(
                replay,
                range.start(),
                range.end(),
                range.count(),
                traded,
                constrained,
                unremedied,
                undetermined,
                curtailed,
                curtailedByMeter,
                called,
                warnings);
    }
}
