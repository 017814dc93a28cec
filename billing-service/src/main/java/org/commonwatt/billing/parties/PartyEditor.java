package org.commonwatt.billing.parties;

import org.commonwatt.contracts.community.Community;
import org.commonwatt.kernel.Validity;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.audit.Changes;
import org.commonwatt.platform.clients.MeteringClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Replaces the billing settings or a member's details. What stood before stays as an earlier version. */
@Component
class PartyEditor {
    private final Changes changes;
    private final TransactionTemplate transactions;
    private final MeteringClient metering;
    private final SettingsRegister settings;
    private final DetailsRegister details;

    PartyEditor(
            Changes changes,
            TransactionTemplate transactions,
            MeteringClient metering,
            SettingsRegister settings,
            DetailsRegister details) {
        this.changes = changes;
        this.transactions = transactions;
        this.metering = metering;
        this.settings = settings;
        this.details = details;
    }

    BillingSettings putSettings(Author author, Community community, BillingSettings wanted) {
        return changes.make(
                author, community, () -> transactions.execute(transaction -> settings.putSole(community, wanted)));
    }

    BillingDetails putDetails(Author author, Community community, String memberId, BillingDetails wanted) {
        return changes.make(author, community, () -> {
            metering.requireMember(community, memberId);
            return transactions.execute(transaction ->
                    details.put(community, memberId, wanted, Validity.ALWAYS).value());
        });
    }
}
