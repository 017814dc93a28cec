package org.commonwatt.billing.periods;

import java.time.Instant;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.commonwatt.billing.core.settlement.Terms;
import org.commonwatt.billing.core.sharing.SharingMethod;
import org.commonwatt.billing.feeders.NetworkUploads;
import org.commonwatt.billing.rules.BillingRules;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.MeteredSeries;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.platform.clients.MeteredEnergy;
import org.springframework.stereotype.Component;

/** Starts calculations. */
@Component
public class Calculator {
    private final MeteredEnergy metered;
    private final ClearedTrades cleared;
    private final NetworkUploads networks;

    Calculator(MeteredEnergy metered, ClearedTrades cleared, NetworkUploads networks) {
        this.metered = metered;
        this.cleared = cleared;
        this.networks = networks;
    }

    public Calculation of(BillingRules rules, Community community, Inputs inputs, SharingMethod method, Terms terms) {
        return of(
                rules,
                community,
                inputs,
                method,
                terms,
                piece -> metered.read(community, inputs.roster(), piece, rules.channels()),
                piece -> cleared.read(community, piece, inputs));
    }

    Calculation of(
            BillingRules rules,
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
            throw ProblemException.invalidField(
                    "method or terms", Message.of("runs.unknown-meters").with("meters", Message.some(unknown)));
        }
        boolean auctions = method.needs().contains(SharingMethod.Need.AUCTIONS);
        return new Calculation(
                rules,
                community,
                inputs,
                method,
                terms,
                rules.feeders(inputs.networks(), version -> networks.read(community, version)),
                piece -> new Calculation.Piece(
                        readings.apply(piece),
                        auctions ? trades.apply(piece) : null,
                        cleared.actions(community, piece)));
    }
}
