package org.commonwatt.market.auctions.replays;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.commonwatt.contracts.balancing.NetworkAction;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Wording;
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

    record ReplayResult(
            @Schema(description = "Its number, by which its auctions can be read after a later replay.")
            int replay,

            Instant from,
            Instant to,
            int periods,
            Energy tradedKwh,

            @Schema(description = "Periods in which the readings broke a limit of a network.")
            int constrainedPeriods,

            @Schema(description = "Those of the constrained periods in which no curtailment sufficed.")
            int unremediedPeriods,

            @Schema(description = "Periods in which the check of a network gave no answer.")
            int undeterminedPeriods,

            Energy curtailedKwh,
            Map<String, Energy> curtailedKwhByMeter,
            Energy reserveCalledKwh,
            List<String> warnings,
            @Schema(description = Message.OF_WARNINGS) List<Message> warningMessages) {}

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
                    Message.of("auctions.no-readings")
                            .with("from", range.start())
                            .with("to", range.end()));
        }
        List<Message> warnings = new ArrayList<>();
        if (!metersWithGaps.isEmpty()) {
            warnings.add(Message.of("auctions.readings-missing").with("meters", Message.some(metersWithGaps)));
        }
        if (unplacedMeters > 0) {
            warnings.add(Message.of("auctions.unplaced-meters").with("count", unplacedMeters));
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
                Wording.ENGLISH.of(warnings),
                warnings);
    }
}
