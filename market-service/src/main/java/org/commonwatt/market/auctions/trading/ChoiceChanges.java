package org.commonwatt.market.auctions.trading;

import org.commonwatt.contracts.community.Community;
import org.commonwatt.kernel.Validity;
import org.commonwatt.market.core.bidding.Strategy;
import org.commonwatt.market.core.dispatch.DispatchSettings;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.audit.Changes;
import org.commonwatt.platform.clients.MeteringClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Changes a community's {@link Choices}: its market settings, its dispatch settings and its members' strategies. */
@Component
class ChoiceChanges {
    private final Changes changes;
    private final TransactionTemplate transactions;
    private final Choices choices;
    private final Gates gates;
    private final MeteringClient metering;

    ChoiceChanges(
            Changes changes, TransactionTemplate transactions, Choices choices, Gates gates, MeteringClient metering) {
        this.changes = changes;
        this.transactions = transactions;
        this.choices = choices;
        this.gates = gates;
        this.metering = metering;
    }

    MarketSettings setMarket(Author author, Community community, MarketSettings settings) {
        return changes.make(
                author,
                community,
                () -> transactions.execute(transaction -> {
                    gates.setGateClosure(community, settings.gateClosureMinutes());
                    return choices.market.putSole(community, settings);
                }));
    }

    DispatchSettings setDispatch(Author author, Community community, DispatchSettings settings) {
        return changes.make(
                author,
                community,
                () -> transactions.execute(transaction -> choices.dispatch.putSole(community, settings)));
    }

    Strategy setStrategy(Author author, Community community, String memberId, Strategy strategy) {
        return changes.make(author, community, () -> {
            metering.requireMember(community, memberId);
            transactions.executeWithoutResult(
                    transaction -> choices.strategies.put(community, memberId, strategy, Validity.ALWAYS));
            return strategy;
        });
    }

    /** The member goes back to the community's strategy. */
    void withdrawStrategy(Author author, Community community, String memberId) {
        changes.run(
                author,
                community,
                () -> transactions.executeWithoutResult(
                        transaction -> choices.strategies.withdraw(community, memberId)));
    }
}
