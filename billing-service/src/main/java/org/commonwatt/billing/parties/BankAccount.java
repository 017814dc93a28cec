package org.commonwatt.billing.parties;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Size;
import java.util.Locale;
import org.iban4j.BicUtil;
import org.iban4j.Iban4jException;
import org.iban4j.IbanUtil;
import org.jspecify.annotations.Nullable;

/** Spaces and letter case in the numbers do not matter. */
public record BankAccount(
        @Schema(description = "The name at the bank, if it is another.") @Size(min = 1, max = 70) @Nullable
        String holder,

        String iban,
        @Nullable String bic) {
    public BankAccount {
        if (iban == null) {
            throw new IllegalArgumentException("iban is required");
        }
        iban = compact(iban);
        bic = bic == null ? null : compact(bic);
        try {
            IbanUtil.validate(iban);
            if (bic != null) {
                BicUtil.validate(bic);
            }
        } catch (Iban4jException e) {
            throw new IllegalArgumentException("the iban or bic is not valid: " + e.getMessage(), e);
        }
    }

    static String compact(String number) {
        return number.replaceAll("\\h", "").toUpperCase(Locale.ROOT);
    }
}
