package org.commonwatt.market.core.check;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.commonwatt.assets.Bounds;
import org.commonwatt.kernel.Price;
import org.commonwatt.powerflow.model.Load;
import org.jspecify.annotations.Nullable;

/** How a network is checked. */
public record NetworkSettings(
        @Schema(description = "At each customer's own phase. 90% of the load's nominal voltage unless given.") @Nullable
        Double minVolts,

        @Schema(description = "110% of the load's nominal voltage unless given.") @Nullable
        Double maxVolts,

        @Schema(description = "Negative- over positive-sequence voltage.", defaultValue = "2")
        Double maxUnbalancePercent,

        @Schema(description = "Ratings by the name of a line or of its type, in place of the model's.")
        Map<String, Double> cableAmps,

        @Schema(
                description = "The fraction of each rating, and of each half of the voltage band, that is kept free.",
                defaultValue = "0")
        Double safetyMargin,

        @Schema(description = "The model's own unless given.") @Nullable
        Double sourceVoltagePu,

        @Schema(
                description =
                        "By transformer: its secondary's voltage over the rated one, in place of the model's taps.")
        Map<String, Double> taps,

        @Schema(description = "Lagging, of a connection that imports. Export is at unity.", defaultValue = "0.95")
        Double importPowerFactor,

        @Schema(defaultValue = "model") NonMemberLoad nonMemberLoad,

        @Schema(description = "Multiplies the non-member load.", defaultValue = "1")
        Double nonMemberLoadScale,

        @Schema(description = "Multiplies the model's generators that have no meter.", defaultValue = "1")
        Double nonMemberGenerationScale,

        @Schema(defaultValue = "least-cost") Curtailment curtailment,

        @Schema(description = "What the community pays for each kWh that a member gives up.", defaultValue = "0")
        Price compensation) {

    public static final NetworkSettings DEFAULTS =
            new NetworkSettings(null, null, null, null, null, null, null, null, null, null, null, null, null);

    /** What a load draws of which nothing is known. */
    public enum NonMemberLoad {
        /** What the model says. */
        MODEL,
        /** The mean import of the known connections that import in that period. */
        MEMBER_MEAN
    }

    public NetworkSettings(
            @Nullable Double minVolts,
            @Nullable Double maxVolts,
            @Nullable Double maxUnbalancePercent,
            @Nullable Map<String, Double> cableAmps,
            @Nullable Double safetyMargin,
            @Nullable Double sourceVoltagePu,
            @Nullable Map<String, Double> taps,
            @Nullable Double importPowerFactor,
            @Nullable NonMemberLoad nonMemberLoad,
            @Nullable Double nonMemberLoadScale,
            @Nullable Double nonMemberGenerationScale,
            @Nullable Curtailment curtailment,
            @Nullable Price compensation) {
        this.minVolts = minVolts == null ? null : Bounds.within("minVolts", minVolts, 1, 1_000_000);
        this.maxVolts = maxVolts == null ? null : Bounds.within("maxVolts", maxVolts, 1, 1_000_000);
        if (minVolts != null && maxVolts != null && minVolts >= maxVolts) {
            throw new IllegalArgumentException("maxVolts must be above minVolts");
        }
        this.maxUnbalancePercent =
                Bounds.within("maxUnbalancePercent", requireNonNullElse(maxUnbalancePercent, 2.0), 0.01, 100);
        this.cableAmps = each("cableAmps", cableAmps, 0.1, 1_000_000);
        this.safetyMargin = Bounds.within("safetyMargin", requireNonNullElse(safetyMargin, 0.0), 0, 0.9);
        this.sourceVoltagePu =
                sourceVoltagePu == null ? null : Bounds.within("sourceVoltagePu", sourceVoltagePu, 0.5, 1.5);
        this.taps = each("taps", taps, 0.5, 1.5);
        this.importPowerFactor =
                Bounds.within("importPowerFactor", requireNonNullElse(importPowerFactor, 0.95), 0.1, 1);
        this.nonMemberLoad = requireNonNullElse(nonMemberLoad, NonMemberLoad.MODEL);
        this.nonMemberLoadScale =
                Bounds.within("nonMemberLoadScale", requireNonNullElse(nonMemberLoadScale, 1.0), 0, 100);
        this.nonMemberGenerationScale =
                Bounds.within("nonMemberGenerationScale", requireNonNullElse(nonMemberGenerationScale, 1.0), 0, 100);
        this.curtailment = requireNonNullElse(curtailment, Curtailment.LEAST_COST);
        this.compensation = requireNonNullElse(compensation, Price.ZERO);
        Bounds.within("compensation", this.compensation.perKwh().doubleValue(), 0, 1000);
    }

    /** The factor on a load of the model that has no meter. */
    public double scaleOf(Load load) {
        return load.generator() ? nonMemberGenerationScale : nonMemberLoadScale;
    }

    private static Map<String, Double> each(
            String name, @Nullable Map<String, Double> values, double least, double most) {
        Map<String, Double> checked = new TreeMap<>();
        requireNonNullElse(values, Map.<String, Double>of())
                .forEach((key, value) -> checked.put(key, Bounds.within(name, value, least, most)));
        return Collections.unmodifiableMap(checked);
    }
}
