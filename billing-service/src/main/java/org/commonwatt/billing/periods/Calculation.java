package org.commonwatt.billing.periods;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.commonwatt.billing.core.settlement.Allocation;
import org.commonwatt.billing.core.settlement.Settlement;
import org.commonwatt.billing.core.settlement.Terms;
import org.commonwatt.billing.core.settlement.UnbalancedException;
import org.commonwatt.billing.core.sharing.Feeders;
import org.commonwatt.billing.core.sharing.Positions;
import org.commonwatt.billing.core.sharing.Sharing;
import org.commonwatt.billing.core.sharing.SharingMethod;
import org.commonwatt.billing.core.sharing.Surroundings;
import org.commonwatt.billing.rules.BillingRules;
import org.commonwatt.contracts.balancing.NetworkAction;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.MeteredSeries;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.platform.clients.MeteredEnergy;
import org.jspecify.annotations.Nullable;

/** One method on one set of inputs, under one version of the rules. It streams the periods, so that memory does not grow with the range. For one thread. */
public final class Calculation {
    /** {@code auctions} is absent where the method has no use for them. */
    record Piece(
            MeteredSeries series,
            @Nullable Map<Instant, ClearedTrades.Trades> auctions,
            Map<Instant, List<NetworkAction>> actions) {}

    private final BillingRules rules;
    private final Community community;
    private final Inputs inputs;
    private final SharingMethod method;
    private final Terms terms;
    private final Feeders feeders;
    private final Function<PeriodRange, Piece> reader;

    Calculation(
            BillingRules rules,
            Community community,
            Inputs inputs,
            SharingMethod method,
            Terms terms,
            Feeders feeders,
            Function<PeriodRange, Piece> reader) {
        this.rules = rules;
        this.community = community;
        this.inputs = inputs;
        this.method = method;
        this.terms = terms;
        this.feeders = feeders;
        this.reader = reader;
    }

    /** A meter with no reading or tariff is left out of that period, and noted. */
    public void forEachPeriod(Findings findings, DoubleConsumer progress, Consumer<Positions> visitor) {
        PeriodCalendar calendar = community.calendar();
        walk(inputs.range(), new PositionReader(rules, inputs, terms, findings, false), positions -> {
            visitor.accept(positions);
            Instant end = positions.period().end();
            if (calendar.startOf(calendar.dayOf(end)).equals(end)) {
                progress.accept(
                        inputs.range().indexOf(end) / (double) inputs.range().count());
            }
        });
    }

    public Settlement.Outcome settle(Findings findings, DoubleConsumer progress) {
        Settlement settlement = settlementBy(method);
        try {
            forEachPeriod(findings, progress, settlement::add);
            return settlement.close(community.currency());
        } catch (UnbalancedException e) {
            throw new ProblemException(ProblemCode.UNBALANCED, e.fault());
        }
    }

    /** An empty settlement under this calculation's rules and terms, to be given its periods. The method must need no more than this one's. */
    public Settlement settlementBy(SharingMethod chosen) {
        return rules.settlement(start(chosen, false), terms, community.calendar());
    }

    /** Shows some of the periods of a run that was made from these inputs, as they were then. */
    public void retrace(PeriodRange window, BiConsumer<Positions, Allocation> visitor) {
        Sharing sharing = start(method, true);
        PeriodRange needed = method.needs().contains(SharingMethod.Need.EARLIER_PERIODS)
                ? inputs.range().slice(0, inputs.range().indexOf(window.end()))
                : window;
        walk(needed, new PositionReader(rules, inputs, terms, new Findings(), true), positions -> {
            Allocation allocation = rules.allocation(sharing, positions);
            if (!positions.period().start().isBefore(window.start())) {
                visitor.accept(positions, allocation);
            }
        });
    }

    private Sharing start(SharingMethod chosen, boolean retracing) {
        return rules.sharing(
                chosen,
                new Surroundings(
                        visitor -> walk(
                                inputs.range(),
                                new PositionReader(rules, inputs, terms, new Findings(), retracing),
                                visitor),
                        feeders));
    }

    private void walk(PeriodRange range, PositionReader positions, Consumer<Positions> visitor) {
        List<PeriodRange> parts = MeteredEnergy.pieces(
                community.calendar(), range, inputs.roster().meters().size());
        // The versions of the inputs are fixed, so any thread may read them.
        ReadAhead.forEach(parts, reader, piece -> {
            for (int period = 0; period < piece.series().range().count(); period++) {
                visitor.accept(positions.read(piece, period));
            }
        });
    }
}
