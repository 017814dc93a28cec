package org.commonwatt.billing.parties;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Objection;
import org.jspecify.annotations.Nullable;

/** Who sends a community's bills, and on what conditions. */
public record BillingSettings(
        @Schema(description = "The sender's name on bills and bank files. The community's own unless given.")
        @Size(min = 1, max = 200)
        @Nullable
        String name,

        @Schema(description = "The lines of the sender's postal address on bills. None unless given.") @Size(max = 6)
        List<@NotNull @Size(max = 100) String> address,

        @Schema(description = "The sender's VAT registration number. Bills show none unless given.")
        @Size(max = 40)
        @Nullable
        String vatNumber,

        @Schema(
                description =
                        "The community's bank account, which bills name for payment. Without it no payment order can be made.")
        @Valid
        @Nullable
        BankAccount account,

        @Schema(description = "The community's SEPA creditor identifier. Without it no direct debit can be ordered.")
        @Nullable
        String creditorId,

        @Schema(
                description = "The days from the issue of a bill until it is due.",
                defaultValue = "" + DEFAULT_PAYMENT_DAYS)
        @Min(0)
        @Max(365)
        Integer paymentDays,

        @Schema(
                description =
                        "For how long after its end a run can be corrected, trued up or cancelled. For ever unless given.")
        @Min(0)
        @Max(36_500)
        @Nullable
        Integer correctionWindowDays) {
    private static final int DEFAULT_PAYMENT_DAYS = 14;

    public static final BillingSettings DEFAULTS = new BillingSettings(null, null, null, null, null, null, null);

    public BillingSettings(
            @Nullable String name,
            @Nullable List<String> address,
            @Nullable String vatNumber,
            @Nullable BankAccount account,
            @Nullable String creditorId,
            @Nullable Integer paymentDays,
            @Nullable Integer correctionWindowDays) {
        this.name = name;
        this.address = requireNonNullElse(address, List.of());
        this.vatNumber = vatNumber;
        this.account = account;
        this.creditorId = creditorId == null ? null : checked(BankAccount.compact(creditorId));
        this.paymentDays = requireNonNullElse(paymentDays, DEFAULT_PAYMENT_DAYS);
        this.correctionWindowDays = correctionWindowDays;
    }

    /** With the community's name, unless it has its own. */
    public BillingSettings named(Community community) {
        return new BillingSettings(
                nameOr(community), address, vatNumber, account, creditorId, paymentDays, correctionWindowDays);
    }

    public String nameOr(Community community) {
        return requireNonNullElse(name, community.name());
    }

    /** Its check digits are as an IBAN's, leaving out the three characters of the business code. */
    private static String checked(String id) {
        if (!id.matches("[A-Z]{2}\\d\\d[A-Z0-9]{4,31}")
                || (id.substring(7) + id.substring(0, 4))
                                .chars()
                                .map(c -> Character.digit(c, 36))
                                .reduce(0, (rest, value) -> (rest * (value < 10 ? 10 : 100) + value) % 97)
                        != 1) {
            throw new Objection(Message.of("parties.creditor-id-invalid"));
        }
        return id;
    }
}
