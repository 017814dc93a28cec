package org.commonwatt.market.core.check;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.commonwatt.assets.Bounds;
import org.commonwatt.contracts.Names;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Objection;
import org.commonwatt.kernel.Price;
import org.commonwatt.powerflow.model.Load;
import org.jspecify.annotations.Nullable;

/** How a network is checked. */
public record NetworkSettings(
        @Schema(
                description = "The lowest voltage allowed at each customer's own phase. "
                        + (100 - NetworkSettings.DEFAULT_BAND_PERCENT)
                        + "% of the load's nominal voltage unless given.")
        @Nullable
        Double minVolts,

        @Schema(
                description = "The highest voltage allowed at any load. " + (100 + NetworkSettings.DEFAULT_BAND_PERCENT)
                        + "% of the load's nominal voltage unless given.")
        @Nullable
        Double maxVolts,

        @Schema(
                description = "The most voltage unbalance allowed at a bus: negative- over positive-sequence voltage.",
                defaultValue = "" + NetworkSettings.DEFAULT_MAX_UNBALANCE_PERCENT)
        Double maxUnbalancePercent,

        @Schema(
                description =
                        "Current ratings by the name of a line or of its type. A line that is left out keeps the model's rating.")
        Map<String, Double> cableAmps,

        @Schema(
                description = "The fraction of each rating, and of each half of the voltage band, that is kept free.",
                defaultValue = "" + NetworkSettings.DEFAULT_SAFETY_MARGIN)
        Double safetyMargin,

        @Schema(
                description =
                        "The voltage of the grid that feeds the network, over its nominal voltage. The model's own unless given.")
        @Nullable
        Double sourceVoltagePu,

        @Schema(
                description =
                        "By transformer: its secondary's voltage over the rated one. A transformer that is left out keeps the model's taps.")
        Map<String, Double> taps,

        @Schema(
                description =
                        "The lagging power factor that is assumed for a connection that imports. Export is at unity.",
                defaultValue = "" + NetworkSettings.DEFAULT_IMPORT_POWER_FACTOR)
        Double importPowerFactor,

        @Schema(
                description =
                        "What a load is taken to draw when it has no reading, forecast or order: `model` is what the model says, and `member-mean` is the mean import of the known connections that import in that period.",
                defaultValue = NetworkSettings.DEFAULT_NON_MEMBER_LOAD)
        NonMemberLoad nonMemberLoad,

        @Schema(
                description = "Multiplies the power that `nonMemberLoad` gives.",
                defaultValue = "" + NetworkSettings.DEFAULT_SCALE)
        Double nonMemberLoadScale,

        @Schema(
                description = "Multiplies the power of the model's generators that have no meter.",
                defaultValue = "" + NetworkSettings.DEFAULT_SCALE)
        Double nonMemberGenerationScale,

        @Schema(
                description =
                        "Who gives up export when a limit binds. `least-cost` loses as little value as possible. `equal-share` takes the same fraction from all behind one transformer. `rotated` spares those who have lost most of late.",
                defaultValue = NetworkSettings.DEFAULT_CURTAILMENT)
        Curtailment curtailment,

        @Schema(
                description = "What the community pays for each kWh of export that a member gives up.",
                defaultValue = NetworkSettings.DEFAULT_COMPENSATION)
        Price compensation) {
    /** To either side of the nominal voltage, as in EN 50160. */
    static final int DEFAULT_BAND_PERCENT = 10;

    static final double DEFAULT_MAX_UNBALANCE_PERCENT = 2;
    static final double DEFAULT_SAFETY_MARGIN = 0;
    static final double DEFAULT_IMPORT_POWER_FACTOR = 0.95;
    static final String DEFAULT_NON_MEMBER_LOAD = "model";
    static final double DEFAULT_SCALE = 1;
    static final String DEFAULT_CURTAILMENT = "least-cost";
    static final String DEFAULT_COMPENSATION = "0";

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
            throw new Objection(Message.of("check.empty-voltage-band"));
        }
        this.maxUnbalancePercent = Bounds.within(
                "maxUnbalancePercent",
                requireNonNullElse(maxUnbalancePercent, DEFAULT_MAX_UNBALANCE_PERCENT),
                0.01,
                100);
        this.cableAmps = each("cableAmps", cableAmps, 0.1, 1_000_000);
        this.safetyMargin =
                Bounds.within("safetyMargin", requireNonNullElse(safetyMargin, DEFAULT_SAFETY_MARGIN), 0, 0.9);
        this.sourceVoltagePu =
                sourceVoltagePu == null ? null : Bounds.within("sourceVoltagePu", sourceVoltagePu, 0.5, 1.5);
        this.taps = each("taps", taps, 0.5, 1.5);
        this.importPowerFactor = Bounds.within(
                "importPowerFactor", requireNonNullElse(importPowerFactor, DEFAULT_IMPORT_POWER_FACTOR), 0.1, 1);
        this.nonMemberLoad =
                requireNonNullElse(nonMemberLoad, Names.parse(NonMemberLoad.class, DEFAULT_NON_MEMBER_LOAD));
        this.nonMemberLoadScale =
                Bounds.within("nonMemberLoadScale", requireNonNullElse(nonMemberLoadScale, DEFAULT_SCALE), 0, 100);
        this.nonMemberGenerationScale = Bounds.within(
                "nonMemberGenerationScale", requireNonNullElse(nonMemberGenerationScale, DEFAULT_SCALE), 0, 100);
        this.curtailment = requireNonNullElse(curtailment, Names.parse(Curtailment.class, DEFAULT_CURTAILMENT));
        this.compensation = requireNonNullElse(compensation, Price.of(DEFAULT_COMPENSATION));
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
