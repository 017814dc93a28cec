package org.commonwatt.market.tariffs;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import org.commonwatt.contracts.Names;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.prices.Tariff;
import org.commonwatt.contracts.prices.TimeBand;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.Charges;
import org.commonwatt.kernel.ExportRule;
import org.commonwatt.kernel.Fractions;
import org.commonwatt.kernel.Price;
import org.commonwatt.platform.Moment;
import org.jspecify.annotations.Nullable;

/** Prices are currency units a kWh, before the charges and VAT. */
record TariffInput(
        @Schema(description = "Required, unless there is an `importSeries`, to which it is then added.") @Nullable
        Price importPrice,

        @Schema(
                description =
                        "Required, unless there is an `exportSeries`, to which it is then added, or another `exportRule`.")
        @Nullable
        Price exportPrice,

        @Schema(
                description =
                        "When these prices start. They last until the next start of another version. Without it they apply from the beginning.")
        @Nullable
        Moment from,

        @Schema(description = "The id of a price series.") @Nullable
        String importSeries,

        @Nullable String exportSeries,

        @Schema(description = "For time of use. The first band that holds a period applies.") @Size(max = 100) @Nullable
        List<@NotNull TimeBand> bands,

        @Nullable Charges charges,
        @Nullable ExportRule exportRule,

        @Schema(description = "Under `net-billing`: 0.9 unless given.") @Nullable
        BigDecimal netBillingShare) {

    Tariff toTariff(String id, Community community) {
        ExportRule rule = requireNonNullElse(exportRule, ExportRule.PRICE);
        List<TimeBand> times = requireNonNullElse(bands, List.of());
        if (importPrice == null && importSeries == null) {
            throw ProblemException.invalidField("importPrice", "is required, unless there is an importSeries");
        }
        if ((exportPrice != null || exportSeries != null) != (rule == ExportRule.PRICE)) {
            throw ProblemException.invalidField(
                    "exportPrice",
                    rule == ExportRule.PRICE
                            ? "is required, unless there is an exportSeries"
                            : "has no meaning under " + Names.of(rule) + "; leave it out");
        }
        if (!times.stream().allMatch(band -> band.fits(community.periodMinutes()))) {
            throw ProblemException.invalidField(
                    "bands",
                    "must begin and end where the community's periods of " + community.periodMinutes() + " minutes do");
        }
        return new Tariff(
                id,
                0,
                from == null ? null : from.in(community.calendar()),
                requireNonNullElse(importPrice, Price.ZERO),
                requireNonNullElse(exportPrice, Price.ZERO),
                importSeries,
                exportSeries,
                times,
                requireNonNullElse(charges, Charges.NONE),
                rule,
                ProblemException.checking(
                        "netBillingShare",
                        () -> Fractions.checked(
                                "it", requireNonNullElse(netBillingShare, Tariff.USUAL_NET_BILLING_SHARE))));
    }
}
