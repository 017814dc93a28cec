package org.commonwatt.market.tariffs;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import org.commonwatt.contracts.Names;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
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
        @Schema(
                description =
                        "What the supplier asks for a kWh. Required, unless there is an `importSeries`, to which it is then added.")
        @Nullable
        Price importPrice,

        @Schema(
                description =
                        "What the supplier pays for a kWh. Required, unless there is an `exportSeries`, to which it"
                                + " is then added, or another `exportRule`.")
        @Nullable
        Price exportPrice,

        @Schema(
                description =
                        "When these prices start. They last until the next start of another version. Without it they"
                                + " apply from the beginning.")
        @Nullable
        Moment from,

        @Schema(
                description = "The id of a price series, such as spot prices, whose price in each period is added to"
                        + " `importPrice`. None unless given.")
        @Nullable
        String importSeries,

        @Schema(
                description =
                        "The id of a price series whose price in each period is added to `exportPrice`. None unless given.")
        @Nullable
        String exportSeries,

        @Schema(
                description = "Times of day that have other prices or fees. The first band that holds a period applies."
                        + " None unless given.")
        @Size(max = 100)
        @Nullable
        List<@NotNull TimeBand> bands,

        @Schema(
                description =
                        "The fees, the levy, the daily charges and the VAT that come on top of the prices. None unless given.")
        @Nullable
        Charges charges,

        @Schema(
                description = "How the supplier pays for export. `price`: at the export price. `net-metering`: each kWh"
                        + " takes back a kWh of import, with its fees and VAT. `net-billing`: at a share of the"
                        + " month's mean energy price, on no more kWh than the month's import.",
                defaultValue = DEFAULT_EXPORT_RULE)
        @Nullable
        ExportRule exportRule,

        @Schema(
                description = "Under `net-billing`, the fraction of the month's mean energy price that export earns.",
                defaultValue = Tariff.DEFAULT_NET_BILLING_SHARE)
        @Nullable
        BigDecimal netBillingShare) {
    static final String DEFAULT_EXPORT_RULE = "price";

    Tariff toTariff(String id, Community community) {
        ExportRule rule = requireNonNullElse(exportRule, Names.parse(ExportRule.class, DEFAULT_EXPORT_RULE));
        List<TimeBand> times = requireNonNullElse(bands, List.of());
        if (importPrice == null && importSeries == null) {
            throw ProblemException.invalidField("importPrice", Message.of("tariffs.import-price-required"));
        }
        if ((exportPrice != null || exportSeries != null) != (rule == ExportRule.PRICE)) {
            throw ProblemException.invalidField(
                    "exportPrice",
                    rule == ExportRule.PRICE
                            ? Message.of("tariffs.export-price-required")
                            : Message.of("tariffs.export-price-meaningless").with("rule", Names.of(rule)));
        }
        if (!times.stream().allMatch(band -> band.fits(community.periodMinutes()))) {
            throw ProblemException.invalidField(
                    "bands", Message.of("tariffs.bands-off-periods").with("minutes", community.periodMinutes()));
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
