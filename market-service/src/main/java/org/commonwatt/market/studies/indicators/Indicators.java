package org.commonwatt.market.studies.indicators;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import org.commonwatt.kernel.Spread;
import org.jspecify.annotations.Nullable;

/** A community as one connection over some time. An undefined ratio is null. */
public record Indicators(
        @Schema(description = "Where generation is not metered, import stands for it, and export for generation.")
        double consumptionKwh,

        double generationKwh,
        double importKwh,
        double exportKwh,

        @Schema(description = "The fraction of generation that the community used or stored at once.") @Nullable
        Double selfConsumption,

        @Schema(description = "The fraction of consumption that its generation and batteries met.") @Nullable
        Double selfSufficiency,

        double peakImportKw,
        @Schema(description = "The reverse peak.") double peakExportKw,

        @Schema(description = "Of its flow in kW, import positive.")
        Spread flow,

        @Schema(description = "Import times the grid's factor. Null unless that is given.") @Nullable
        Double co2Kg,

        List<BandOccupancy> bands,
        List<MonthlyPeaks> months) {

    /** The periods in which the flow lay in one band of the household signal. An open end is null. */
    public record BandOccupancy(
            @Nullable BigDecimal aboveKw, @Nullable BigDecimal upToKw, int periods, double kwh) {}

    public record MonthlyPeaks(String month, double peakImportKw, double peakExportKw) {}
}
