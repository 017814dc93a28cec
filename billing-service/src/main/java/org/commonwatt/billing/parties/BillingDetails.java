package org.commonwatt.billing.parties;

import static java.util.Objects.requireNonNullElse;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a member's bills go, and how they are paid. */
public record BillingDetails(
        @Size(max = 6) List<@NotNull @Size(max = 100) String> address,
        @Valid @Nullable BankAccount account,
        @Nullable Mandate mandate) {
    public static final BillingDetails NONE = new BillingDetails(null, null, null);

    /** The member's permission to collect by SEPA direct debit. */
    public record Mandate(String id, LocalDate signedOn) {
        public Mandate {
            if (id == null || signedOn == null || !id.matches("[A-Za-z0-9+?/:().,' -]{1,35}")) {
                throw new IllegalArgumentException(
                        "a mandate needs signedOn, and an id of up to 35 plain letters, digits and +?/-:().,'");
            }
        }
    }

    public BillingDetails(@Nullable List<String> address, @Nullable BankAccount account, @Nullable Mandate mandate) {
        if (mandate != null && account == null) {
            throw new IllegalArgumentException("a mandate needs an account");
        }
        this.address = requireNonNullElse(address, List.of());
        this.account = account;
        this.mandate = mandate;
    }
}
