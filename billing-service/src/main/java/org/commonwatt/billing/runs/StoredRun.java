package org.commonwatt.billing.runs;

import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.commonwatt.billing.sharing.SharingMethod;
import org.commonwatt.kernel.Money;
import org.commonwatt.platform.db.Key;
import org.commonwatt.platform.web.Json;
import org.jspecify.annotations.Nullable;

@Entity
@jakarta.persistence.Table(name = "billing_run")
class StoredRun {
    @EmbeddedId
    private Key key;

    private Instant startsAt;
    private Instant endsAt;
    private String method;
    private @Nullable String corrects;
    private int correction;
    private String[] warnings;
    private BigDecimal total;
    private BigDecimal unroundedTotal;
    private BigDecimal totalWithoutSharing;
    private Instant createdAt;
    private @Nullable Instant issuedAt;

    @SuppressWarnings("UnusedVariable") // For the audit trail.
    private String inputs;

    protected StoredRun() {}

    StoredRun(String communityId, BillingRun draft, int correction, Calculator.Inputs inputs) {
        key = new Key(communityId, draft.id());
        startsAt = draft.from();
        endsAt = draft.to();
        method = Json.LENIENT.writerFor(SharingMethod.class).writeValueAsString(draft.method());
        corrects = draft.corrects();
        this.correction = correction;
        warnings = draft.warnings().toArray(String[]::new);
        total = draft.total().amount();
        unroundedTotal = draft.unroundedTotal().amount();
        totalWithoutSharing = draft.totalWithoutSharing().amount();
        createdAt = draft.createdAt();
        this.inputs = Json.LENIENT.writeValueAsString(inputs);
    }

    /** 0 for an original run, 1 for its first correction, and so on. */
    int correction() {
        return correction;
    }

    void issue(Instant now) {
        issuedAt = now;
    }

    BillingRun toRun() {
        return new BillingRun(
                key.id(),
                issuedAt == null ? BillingRun.State.DRAFT : BillingRun.State.ISSUED,
                startsAt,
                endsAt,
                Json.LENIENT.readValue(method, SharingMethod.class),
                corrects,
                new Money(total),
                new Money(unroundedTotal),
                new Money(totalWithoutSharing),
                List.of(warnings),
                createdAt,
                issuedAt);
    }
}
