package org.commonwatt.billing.periods;

import java.time.Instant;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.commonwatt.billing.core.settlement.Terms;
import org.commonwatt.billing.core.sharing.SharingMethod;
import org.commonwatt.billing.feeders.Circuits;
import org.commonwatt.contracts.Names;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.MeteredSeries;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.platform.clients.MeteredEnergy;
import org.springframework.stereotype.Component;

/** Starts calculations. */
@Component
public class Calculator {
    private final MeteredEnergy metered;
    private final ClearedTrades cleared;
    private final Circuits circuits;

    Calculator(MeteredEnergy metered, ClearedTrades cleared, Circuits circuits) {
        this.metered = metered;
        this.cleared = cleared;
        this.circuits = circuits;
    }

    public Calculation of(Community community, Inputs inputs, SharingMethod method, Terms terms) {
        return of(
                community,
                inputs,
                method,
                terms,
                piece -> metered.read(community, inputs.roster(), piece),
                piece -> cleared.read(community, piece, inputs.latestReplay()));
    }

    Calculation of(
            Community community,
            Inputs inputs,
            SharingMethod method,
            Terms terms,
            Function<PeriodRange, MeteredSeries> readings,
            Function<PeriodRange, Map<Instant, ClearedTrades.Trades>> trades) {
        Set<String> unknown = new TreeSet<>(method.namedMeters());
        unknown.addAll(terms.ownBatteries().keySet());
        unknown.removeAll(inputs.roster().meterNumbers().keySet());
        if (!unknown.isEmpty()) {
            throw ProblemException.invalidField("method or terms", "the community has no meter " + Names.some(unknown));
        }
        boolean auctions = method.needs().contains(SharingMethod.Need.AUCTIONS);
        return new Calculation(
                community,
                inputs,
                method,
                terms,
                circuits.feeders(community, inputs.networks()),
                piece -> new Calculation.Piece(
                        readings.apply(piece),
                        auctions ? trades.apply(piece) : null,
                        cleared.actions(community, piece)));
    }
}
