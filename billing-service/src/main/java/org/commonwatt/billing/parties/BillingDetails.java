package org.commonwatt.billing.parties;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Objection;
import org.jspecify.annotations.Nullable;

/** Where a member's bills go, and how they are paid. */
public record BillingDetails(
        @Schema(description = "The lines of the member's postal address on their bills. None unless given.")
        @Size(max = 6)
        List<@NotNull @Size(max = 100) String> address,

        @Schema(
                description =
                        "The member's bank account. Without it payment orders leave the member out. Required with `mandate`.")
        @Valid
        @Nullable
        BankAccount account,

        @Schema(
                description =
                        "The member's permission to collect from `account`. Without it direct debits leave the member out.")
        @Nullable
        Mandate mandate) {
    public static final BillingDetails NONE = new BillingDetails(null, null, null);

    /** The member's permission to collect by SEPA direct debit. */
    public record Mandate(
            @Schema(
                    description =
                            "The mandate's reference, as the member signed it: up to 35 plain letters, digits, spaces and `+?/-:().,'`. Required.")
            String id,

            @Schema(
                    description =
                            "The day on which the member signed. A direct debit for an earlier date leaves the member out. Required.")
            LocalDate signedOn) {
        public Mandate {
            if (id == null || signedOn == null || !id.matches("[A-Za-z0-9+?/:().,' -]{1,35}")) {
                throw new Objection(Message.of("parties.mandate-incomplete"));
            }
        }
    }

    public BillingDetails(@Nullable List<String> address, @Nullable BankAccount account, @Nullable Mandate mandate) {
        if (mandate != null && account == null) {
            throw new Objection(Message.of("parties.mandate-without-account"));
        }
        this.address = requireNonNullElse(address, List.of());
        this.account = account;
        this.mandate = mandate;
    }
}
