package org.commonwatt.contracts.prices;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.commonwatt.kernel.Charges;
import org.commonwatt.kernel.ExportRule;
import org.commonwatt.kernel.GridPrices;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Rates;
import org.jspecify.annotations.Nullable;

/** One version of a tariff. It applies from {@code from}, or from the beginning, until the next start of another. */
public record Tariff(
        String id,
        int version,
        @Nullable Instant from,
        Price importPrice,
        Price exportPrice,
        @Nullable String importSeries,
        @Nullable String exportSeries,
        List<TimeBand> bands,
        Charges charges,
        ExportRule exportRule,
        BigDecimal netBillingShare) {

    public static final String DEFAULT_NET_BILLING_SHARE = "0.9";
    public static final BigDecimal USUAL_NET_BILLING_SHARE = new BigDecimal(DEFAULT_NET_BILLING_SHARE);

    public static Tariff flat(String id, @Nullable Instant from, GridPrices prices) {
        return new Tariff(
                id,
                0,
                from,
                prices.importPrice(),
                prices.exportPrice(),
                null,
                null,
                List.of(),
                Charges.NONE,
                ExportRule.PRICE,
                USUAL_NET_BILLING_SHARE);
    }

    public Tariff numbered(int number) {
        return new Tariff(
                id,
                number,
                from,
                importPrice,
                exportPrice,
                importSeries,
                exportSeries,
                bands,
                charges,
                exportRule,
                netBillingShare);
    }

    /** The same terms with other base prices. */
    public Tariff repriced(@Nullable Instant start, Price imports, Price exports) {
        return new Tariff(
                id,
                version,
                start,
                imports,
                exports,
                importSeries,
                exportSeries,
                bands,
                charges,
                exportRule,
                netBillingShare);
    }

    public Stream<String> seriesIds() {
        return Stream.of(importSeries, exportSeries).filter(Objects::nonNull);
    }

    /** The first band that holds the time overrides the base prices, and the series' prices are added. */
    Rates rates(LocalDateTime start, Price importFromSeries, Price exportFromSeries) {
        TimeBand band = bands.stream()
                .filter(candidate -> candidate.contains(start))
                .findFirst()
                .orElse(TimeBand.NO_CHANGE);
        Price energy = requireNonNullElse(band.importPrice(), importPrice).plus(importFromSeries);
        Price export = switch (exportRule) {
            case PRICE -> requireNonNullElse(band.exportPrice(), exportPrice).plus(exportFromSeries);
            case NET_METERING -> energy;
            case NET_BILLING -> energy.scaled(netBillingShare);
        };
        return new Rates(
                energy,
                export,
                charges.withNetworkFees(
                        requireNonNullElse(band.distributionFee(), charges.distributionFee()),
                        requireNonNullElse(band.transmissionFee(), charges.transmissionFee()),
                        requireNonNullElse(band.sharedEnergyFee(), charges.sharedEnergyFee())),
                exportRule,
                netBillingShare);
    }
}
