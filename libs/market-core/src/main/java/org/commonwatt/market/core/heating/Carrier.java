package org.commonwatt.market.core.heating;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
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

    /** {@code battery} is the community's, if it has one. */
    record HeatPump(@Nullable Battery battery) implements Carrier {
        @Override
        public double heat(Building building) {
            return building.cop();
        }

        @Override
        public double electricity() {
            return -1;
        }
    }

    /**
     * A boiler, or with an electrical efficiency a combined heat and power unit.
     *
     * @param heatEfficiency 0.9 unless given
     * @param electricalEfficiency none unless given
     * @param kgPerKwh of CO2; 0.202 unless given
     */
    record Gas(double price, Double heatEfficiency, Double electricalEfficiency, Double kgPerKwh) implements Carrier {
        public Gas(
                double price,
                @Nullable Double heatEfficiency,
                @Nullable Double electricalEfficiency,
                @Nullable Double kgPerKwh) {
            this.price = Bounds.within("price", price, 1e-6, 1e4);
            this.heatEfficiency = Bounds.within("heatEfficiency", requireNonNullElse(heatEfficiency, 0.9), 0.01, 1);
            this.electricalEfficiency = Bounds.within(
                    "electricalEfficiency",
                    requireNonNullElse(electricalEfficiency, 0.0),
                    0,
                    1 + 1e-9 - this.heatEfficiency);
            this.kgPerKwh = Bounds.within("kgPerKwh", requireNonNullElse(kgPerKwh, 0.202), 0, 5);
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

    /**
     * The community's electrolyser and store, which starts empty, and a fuel cell in each home.
     *
     * @param electrolyserKw 100 unless given
     * @param electrolysisEfficiency 0.6 unless given
     * @param storeKwh 12,000 unless given
     * @param withdrawalEfficiency 1 unless given
     * @param heatEfficiency 0.52 unless given
     * @param electricalEfficiency 0.37 unless given
     */
    record Hydrogen(
            Double electrolyserKw,
            Double electrolysisEfficiency,
            Double storeKwh,
            Double withdrawalEfficiency,
            Double heatEfficiency,
            Double electricalEfficiency)
            implements Carrier {
        public Hydrogen(
                @Nullable Double electrolyserKw,
                @Nullable Double electrolysisEfficiency,
                @Nullable Double storeKwh,
                @Nullable Double withdrawalEfficiency,
                @Nullable Double heatEfficiency,
                @Nullable Double electricalEfficiency) {
            this.electrolyserKw = Bounds.within("electrolyserKw", requireNonNullElse(electrolyserKw, 100.0), 0, 1e6);
            this.electrolysisEfficiency =
                    Bounds.within("electrolysisEfficiency", requireNonNullElse(electrolysisEfficiency, 0.6), 0.01, 1);
            this.storeKwh = Bounds.within("storeKwh", requireNonNullElse(storeKwh, 12_000.0), 0, 1e9);
            this.withdrawalEfficiency =
                    Bounds.within("withdrawalEfficiency", requireNonNullElse(withdrawalEfficiency, 1.0), 0.01, 1);
            this.heatEfficiency = Bounds.within("heatEfficiency", requireNonNullElse(heatEfficiency, 0.52), 0.01, 1);
            this.electricalEfficiency = Bounds.within(
                    "electricalEfficiency",
                    requireNonNullElse(electricalEfficiency, 0.37),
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
