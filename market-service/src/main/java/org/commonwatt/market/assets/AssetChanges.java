package org.commonwatt.market.assets;

import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.market.core.assets.Asset;
import org.commonwatt.platform.Stored;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.audit.Changes;
import org.commonwatt.platform.clients.MeteringClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Records batteries, cars and generators. */
@Component
class AssetChanges {
    private final Changes changes;
    private final MeteringClient metering;
    private final TransactionTemplate transactions;
    private final Assets assets;

    AssetChanges(Changes changes, MeteringClient metering, TransactionTemplate transactions, Assets assets) {
        this.changes = changes;
        this.metering = metering;
        this.transactions = transactions;
        this.assets = assets;
    }

    Stored<Asset> put(Author author, Community community, String id, AssetInput input) {
        return changes.make(author, community, () -> {
            Asset terms = input.toAsset(id, community.calendar());
            if (metering.meter(community, terms.meterId()).holdings().isEmpty()) {
                throw ProblemException.invalidField(
                        "meterId", Message.of("assets.meter-not-held").with("meter", terms.meterId()));
            }
            return transactions.execute(transaction -> assets.put(community, id, terms, terms.validity()));
        });
    }
}
