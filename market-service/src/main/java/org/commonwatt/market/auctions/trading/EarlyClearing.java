package org.commonwatt.market.auctions.trading;

import org.commonwatt.contracts.community.Community;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.audit.Changes;
import org.springframework.stereotype.Component;

/** Clears an auction when an operator asks, without waiting for the scheduler. */
@Component
class EarlyClearing {
    private final Changes changes;
    private final Gates gates;
    private final Auctions auctions;

    EarlyClearing(Changes changes, Gates gates, Auctions auctions) {
        this.changes = changes;
        this.gates = gates;
        this.auctions = auctions;
    }

    /** An auction that has cleared already is returned as it is. */
    Auction clear(Author author, Community community, Moment start) {
        return changes.make(author, community, () -> {
            SettlementPeriod period = start.period("start", community.calendar());
            gates.closeNow(community, period);
            return auctions.read(author.caller(), community, period, null);
        });
    }
}
