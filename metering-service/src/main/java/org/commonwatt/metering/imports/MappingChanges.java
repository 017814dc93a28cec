package org.commonwatt.metering.imports;

import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.Validity;
import org.commonwatt.metering.core.formats.Mapping;
import org.commonwatt.metering.core.formats.MeterFormats;
import org.commonwatt.platform.Stored;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.audit.Changes;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Saves and removes mappings. Their earlier versions are kept. */
@Component
class MappingChanges {
    private final Changes changes;
    private final TransactionTemplate transactions;
    private final Mappings mappings;

    MappingChanges(Changes changes, TransactionTemplate transactions, Mappings mappings) {
        this.changes = changes;
        this.transactions = transactions;
        this.mappings = mappings;
    }

    Stored<Mapping> put(Author author, Community community, String id, Mapping mapping) {
        return changes.make(author, community, () -> {
            if (MeterFormats.isBuiltIn(id)) {
                throw ProblemException.invalidField(
                        "mapping", Message.of("metering.built-in-format").with("id", id));
            }
            return transactions.execute(transaction -> mappings.put(community, id, mapping, Validity.ALWAYS));
        });
    }

    void remove(Author author, Community community, String id) {
        changes.run(
                author,
                community,
                () -> transactions.executeWithoutResult(transaction -> mappings.withdraw(community, id)));
    }
}
