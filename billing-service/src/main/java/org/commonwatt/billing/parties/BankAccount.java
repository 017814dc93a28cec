package org.commonwatt.billing.parties;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Size;
import java.util.Locale;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Objection;
import org.iban4j.BicUtil;
import org.iban4j.Iban4jException;
import org.iban4j.IbanUtil;
import org.jspecify.annotations.Nullable;

/** Spaces and letter case in the numbers do not matter. */
public record BankAccount(
        @Schema(
                description =
                        "The account holder's name at the bank. The member's or the sender's own name unless given.")
        @Size(min = 1, max = 70)
        @Nullable
        String holder,

        @Schema(description = "The international bank account number. Its check digits are verified. Required.")
        String iban,

        @Schema(description = "The code that identifies the bank. Without it the bank is found from the IBAN.")
        @Nullable
        String bic) {
    public BankAccount {
        if (iban == null) {
            throw new Objection(Message.of("parties.iban-required"));
        }
        iban = compact(iban);
        bic = bic == null ? null : compact(bic);
        try {
            IbanUtil.validate(iban);
            if (bic != null) {
                BicUtil.validate(bic);
            }
        } catch (Iban4jException e) {
            throw new Objection(Message.of("parties.account-invalid").with("reason", Objection.faultOf(e)));
        }
    }

    static String compact(String number) {
        return number.replaceAll("\\h", "").toUpperCase(Locale.ROOT);
    }
}
