package org.commonwatt.market.core.heating;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.swagger.v3.oas.annotations.media.Schema;
import org.commonwatt.assets.Battery;
import org.commonwatt.assets.Bounds;
import org.jspecify.annotations.Nullable;

/** What heats the homes. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Carrier.HeatPump.class, name = "heat-pump"),
    @JsonSubTypes.Type(value = Carrier.Gas.class, name = "gas"),
    @JsonSubTypes.Type(value = Carrier.Hydrogen.class, name = "hydrogen")
})
public sealed interface Carrier {
    /** For each kWh drawn or burnt in a home: the heat that it gives. */
    double heat(Building building);

    /** The same for electricity, which a heat pump takes. */
    double electricity();

    @Schema(description = "A heat pump in each home.")
    record HeatPump(
            @Schema(description = "A battery that the whole community shares. None unless given.") @Nullable
            Battery battery)
            implements Carrier {
        @Override
        public double heat(Building building) {
            return building.cop();
        }

        @Override
        public double electricity() {
            return -1;
        }
    }

    @Schema(description = "A gas boiler in each home, or with an electrical efficiency a combined heat and power unit.")
    record Gas(
            @Schema(description = "What a kWh of gas costs.")
            double price,

            @Schema(
                    description = "The fraction of the gas's energy that becomes heat.",
                    defaultValue = "" + DEFAULT_HEAT_EFFICIENCY)
            Double heatEfficiency,

            @Schema(
                    description = "The fraction of the gas's energy that becomes electricity.",
                    defaultValue = "" + DEFAULT_ELECTRICAL_EFFICIENCY)
            Double electricalEfficiency,

            @Schema(description = "The CO2 from each kWh of gas that is burnt.", defaultValue = "" + DEFAULT_KG_PER_KWH)
            Double kgPerKwh)
            implements Carrier {
        static final double DEFAULT_HEAT_EFFICIENCY = 0.9;
        static final double DEFAULT_ELECTRICAL_EFFICIENCY = 0;
        static final double DEFAULT_KG_PER_KWH = 0.202;

        public Gas(
                double price,
                @Nullable Double heatEfficiency,
                @Nullable Double electricalEfficiency,
                @Nullable Double kgPerKwh) {
            this.price = Bounds.within("price", price, 1e-6, 1e4);
            this.heatEfficiency = Bounds.within(
                    "heatEfficiency", requireNonNullElse(heatEfficiency, DEFAULT_HEAT_EFFICIENCY), 0.01, 1);
            this.electricalEfficiency = Bounds.within(
                    "electricalEfficiency",
                    requireNonNullElse(electricalEfficiency, DEFAULT_ELECTRICAL_EFFICIENCY),
                    0,
                    1 + 1e-9 - this.heatEfficiency);
            this.kgPerKwh = Bounds.within("kgPerKwh", requireNonNullElse(kgPerKwh, DEFAULT_KG_PER_KWH), 0, 5);
        }

        @Override
        public double heat(Building building) {
            return heatEfficiency;
        }

        @Override
        public double electricity() {
            return electricalEfficiency;
        }
    }

    @Schema(
            description =
                    "The community's electrolyser and hydrogen store, which starts empty, and a fuel cell in each home.")
    record Hydrogen(
            @Schema(
                    description = "The most electricity that the electrolyser draws.",
                    defaultValue = "" + DEFAULT_ELECTROLYSER_KW)
            Double electrolyserKw,

            @Schema(
                    description = "The fraction of that electricity that is stored as hydrogen.",
                    defaultValue = "" + DEFAULT_ELECTROLYSIS_EFFICIENCY)
            Double electrolysisEfficiency,

            @Schema(description = "How much hydrogen the store holds.", defaultValue = "" + DEFAULT_STORE_KWH)
            Double storeKwh,

            @Schema(
                    description = "The fraction of the hydrogen taken from the store that reaches the fuel cells.",
                    defaultValue = "" + DEFAULT_WITHDRAWAL_EFFICIENCY)
            Double withdrawalEfficiency,

            @Schema(
                    description = "The fraction of a fuel cell's hydrogen that becomes heat.",
                    defaultValue = "" + DEFAULT_HEAT_EFFICIENCY)
            Double heatEfficiency,

            @Schema(
                    description = "The fraction of a fuel cell's hydrogen that becomes electricity.",
                    defaultValue = "" + DEFAULT_ELECTRICAL_EFFICIENCY)
            Double electricalEfficiency)
            implements Carrier {
        static final double DEFAULT_ELECTROLYSER_KW = 100;
        static final double DEFAULT_ELECTROLYSIS_EFFICIENCY = 0.6;
        static final double DEFAULT_STORE_KWH = 12_000;
        static final double DEFAULT_WITHDRAWAL_EFFICIENCY = 1;
        static final double DEFAULT_HEAT_EFFICIENCY = 0.52;
        static final double DEFAULT_ELECTRICAL_EFFICIENCY = 0.37;

        public Hydrogen(
                @Nullable Double electrolyserKw,
                @Nullable Double electrolysisEfficiency,
                @Nullable Double storeKwh,
                @Nullable Double withdrawalEfficiency,
                @Nullable Double heatEfficiency,
                @Nullable Double electricalEfficiency) {
            this.electrolyserKw = Bounds.within(
                    "electrolyserKw", requireNonNullElse(electrolyserKw, DEFAULT_ELECTROLYSER_KW), 0, 1e6);
            this.electrolysisEfficiency = Bounds.within(
                    "electrolysisEfficiency",
                    requireNonNullElse(electrolysisEfficiency, DEFAULT_ELECTROLYSIS_EFFICIENCY),
                    0.01,
                    1);
            this.storeKwh = Bounds.within("storeKwh", requireNonNullElse(storeKwh, DEFAULT_STORE_KWH), 0, 1e9);
            this.withdrawalEfficiency = Bounds.within(
                    "withdrawalEfficiency",
                    requireNonNullElse(withdrawalEfficiency, DEFAULT_WITHDRAWAL_EFFICIENCY),
                    0.01,
                    1);
            this.heatEfficiency = Bounds.within(
                    "heatEfficiency", requireNonNullElse(heatEfficiency, DEFAULT_HEAT_EFFICIENCY), 0.01, 1);
            this.electricalEfficiency = Bounds.within(
                    "electricalEfficiency",
                    requireNonNullElse(electricalEfficiency, DEFAULT_ELECTRICAL_EFFICIENCY),
                    0,
                    1 + 1e-9 - this.heatEfficiency);
        }

        @Override
        public double heat(Building building) {
            return heatEfficiency;
        }

        @Override
        public double electricity() {
            return electricalEfficiency;
        }
    }
}
