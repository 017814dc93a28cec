package org.commonwatt.billing.runs;

import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.commonwatt.billing.bills.RunKind;
import org.commonwatt.billing.core.settlement.Revenue;
import org.commonwatt.billing.core.settlement.Terms;
import org.commonwatt.billing.core.sharing.SharingMethod;
import org.commonwatt.billing.parties.BillingSettings;
import org.commonwatt.contracts.Json;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.kernel.Money;
import org.commonwatt.platform.db.Key;
import org.jspecify.annotations.Nullable;

@Entity
@jakarta.persistence.Table(name = "billing_run")
class StoredRun {
    @EmbeddedId
    private Key key;

    private String kind;
    private Instant startsAt;
    private Instant endsAt;
    private String method;
    private String terms;
    private @Nullable String corrects;
    private String[] replaces;
    private String[] warnings;
    private @Nullable String warningMessages;
    private int rulesVersion;
    private BigDecimal total;
    private BigDecimal unroundedTotal;
    private BigDecimal totalWithoutSharing;
    private String revenue;
    private Instant createdAt;
    private @Nullable Instant issuedAt;

    @SuppressWarnings("UnusedVariable") // Read with the bills.
    private @Nullable LocalDate dueOn;

    @SuppressWarnings("UnusedVariable")
    private @Nullable String sender;

    protected StoredRun() {}

    StoredRun(String communityId, BillingRun draft, int rulesVersion) {
        this.rulesVersion = rulesVersion;
        key = new Key(communityId, draft.id());
        kind = draft.kind().name();
        startsAt = draft.from();
        endsAt = draft.to();
        method = Json.LENIENT.writerFor(SharingMethod.class).writeValueAsString(draft.method());
        terms = Json.LENIENT.writeValueAsString(draft.terms());
        corrects = draft.corrects();
        replaces = draft.replaces().toArray(String[]::new);
        warnings = draft.warnings().toArray(String[]::new);
        warningMessages = Json.LENIENT.writeValueAsString(draft.warningMessages());
        total = draft.total().amount();
        unroundedTotal = draft.unroundedTotal().amount();
        totalWithoutSharing = draft.totalWithoutSharing().amount();
        revenue = Json.LENIENT.writeValueAsString(draft.revenue());
        createdAt = draft.createdAt();
    }

    void issue(Instant now, LocalDate due, BillingSettings settings) {
        issuedAt = now;
        dueOn = due;
        sender = Json.LENIENT.writeValueAsString(settings);
    }

    int rulesVersion() {
        return rulesVersion;
    }

    BillingRun toRun() {
        return new BillingRun(
                key.id(),
                issuedAt == null ? BillingRun.State.DRAFT : BillingRun.State.ISSUED,
                RunKind.valueOf(kind),
                startsAt,
                endsAt,
                Json.LENIENT.readValue(method, SharingMethod.class),
                Json.LENIENT.readValue(terms, Terms.class),
                corrects,
                List.of(replaces),
                new Money(total),
                new Money(unroundedTotal),
                new Money(totalWithoutSharing),
                List.of(Json.LENIENT.readValue(revenue, Revenue[].class)),
                List.of(warnings),
                warningMessages(),
                createdAt,
                issuedAt);
    }

    /** Release 1 stored only the English. */
    private List<Message> warningMessages() {
        return warningMessages == null
                ? Stream.of(warnings).map(Message::verbatim).toList()
                : List.of(Json.LENIENT.readValue(warningMessages, Message[].class));
    }
}
