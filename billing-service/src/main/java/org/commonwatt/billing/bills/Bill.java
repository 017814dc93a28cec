package org.commonwatt.billing.bills;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.commonwatt.billing.core.settlement.Line;
import org.commonwatt.billing.core.settlement.Statement;
import org.commonwatt.billing.core.sharing.LineKind;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Wording;
import org.commonwatt.kernel.Money;
import org.jspecify.annotations.Nullable;

/** What one member owes for one run. */
public record Bill(
        String id,

        @Schema(description = "Given on issue: from 1 in each community, with no gaps.") @Nullable
        Long number,

        String runId,

        @Schema(
                description =
                        "Unless it is an original, its figures are differences, and a negative total makes it a credit note.")
        RunKind kind,

        String memberId,
        String memberName,

        @Schema(description = "The member's own part of the run's time.")
        Instant from,

        Instant to,

        @Schema(description = "For a correction or cancellation, the first run that it puts right.") @Nullable
        String corrects,

        @Schema(description = "The numbers of the member's bills that it is the difference from.")
        List<Long> replaces,

        @Nullable Instant issuedAt,
        @Nullable LocalDate dueOn,
        String currency,
        Money total,

        @Schema(description = "What the baseline would have cost.")
        Money totalWithoutSharing,

        Money saving,

        @Schema(description = "What the saving is measured against.")
        String baseline,

        @Schema(description = "The `baseline` as a message, to word it in another language.")
        Message baselineMessage,

        List<BillLine> lines) {

    /** One kind of energy or charge. */
    public record BillLine(
            LineKind kind,
            String description,

            @Schema(description = "The `description` as a message, to word it in another language.")
            Message descriptionMessage,

            BigDecimal kwh,

            @Schema(description = "The mean, before the amount was rounded. A difference has none.") @Nullable
            BigDecimal price,

            Money amount,

            @Schema(description = "How it came about, where that depends on the run as a whole.") @Nullable
            String basis,

            @Schema(description = "The `basis` as a message. The bills that release 1 made have only the text.")
            @Nullable
            Message basisMessage) {

        public static List<BillLine> of(Statement statement) {
            return statement.lines().entrySet().stream()
                    .map(line -> of(line.getKey(), line.getValue(), basisInEnglish(line.getValue())))
                    .toList();
        }

        static BillLine of(LineKind kind, Line line, @Nullable String basis) {
            return new BillLine(
                    kind,
                    Wording.ENGLISH.of(kind.description()),
                    kind.description(),
                    line.kwh(),
                    line.price(),
                    line.amount(),
                    basis,
                    line.basis());
        }

        static @Nullable String basisInEnglish(Line line) {
            return line.basis() == null ? null : Wording.ENGLISH.of(line.basis());
        }

        /** The stored text stands for English, and for any language where the line has no message. */
        public @Nullable String basisIn(Wording wording) {
            return basisMessage == null || wording.locale().getLanguage().equals(Locale.ENGLISH.getLanguage())
                    ? basis
                    : wording.of(basisMessage);
        }
    }
}
