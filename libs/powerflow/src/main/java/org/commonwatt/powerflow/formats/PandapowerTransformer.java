package org.commonwatt.powerflow.formats;

import java.util.function.Consumer;
import org.commonwatt.files.BadValueException;
import org.commonwatt.powerflow.model.Complex;
import org.commonwatt.powerflow.model.ShortCircuit;
import org.commonwatt.powerflow.model.Transformer;
import org.commonwatt.powerflow.model.VectorGroup;

/** A row of pandapower's table {@code trafo}. */
record PandapowerTransformer(Fields row, Consumer<String> warnings) {

    VectorGroup group() {
        double degrees = row.number("shift_degree", 0);
        if (!row.has("vector_group")) {
            warnings.accept(
                    "Some transformers have no vector group; Dyn is assumed. Only unbalanced results depend on it.");
        }
        // The shift is given apart, and counts even where the name has a clock number.
        return VectorGroup.parse(row.text("vector_group", "Dyn"), degrees)
                .orElseThrow(() -> new BadValueException(
                        "vector_group " + BadValueException.quote(row.text("vector_group")) + " is not like Dyn"))
                .lagging(degrees + (tapsPrimary() ? 1 : -1) * tap().degrees());
    }

    Complex magnetising() {
        return ShortCircuit.magnetising(
                row.number("i0_percent", 0) / 100, row.number("pfe_kw", 0) / 1e3 / row.positive("sn_mva"));
    }

    Transformer between(String name, SequenceModel.Bus from, SequenceModel.Bus to) {
        Complex impedance = ShortCircuit.withRealPart(row.number("vk_percent") / 100, row.number("vkr_percent") / 100);
        Complex zero = row.number("vk0_percent", 0) > 0
                ? ShortCircuit.withRealPart(
                        row.number("vk0_percent") / 100, row.number("vkr0_percent", row.number("vkr_percent")) / 100)
                : impedance;
        VectorGroup group = group();
        Complex core = row.number("mag0_percent", 0) > 0
                ? ShortCircuit.impedance(zero.abs() * row.number("mag0_percent"), row.number("mag0_rx", 0))
                        .inverse()
                : Complex.ZERO;
        if (group.primary() == VectorGroup.Connection.D) {
            // The delta short-circuits the primary's part of the impedance, beside the core.
            double primaryPart = row.number("si0_hv_partial", 0.9);
            Complex primary = zero.times(primaryPart);
            zero = zero.times(1 - primaryPart)
                    .plus(primary.times(Complex.ONE.plus(core.times(primary)).inverse()));
            core = Complex.ZERO;
        }
        return group.transformer(
                name,
                VectorGroup.winding(from.name(), 1e3 * row.positive("vn_hv_kv"), tapsPrimary() ? tap().abs() : 1),
                VectorGroup.winding(to.name(), 1e3 * row.positive("vn_lv_kv"), tapsPrimary() ? 1 : tap().abs()),
                1e6 * row.positive("sn_mva") * row.positive("parallel", 1),
                new VectorGroup.Values(impedance, magnetising(), zero, core, Complex.ZERO, Complex.ZERO));
    }

    private boolean tapsPrimary() {
        return row.text("tap_side", "").equals("hv");
    }

    /** The tapped winding's voltage, per unit. From version 3 on, a transformer with no type of tap changer has none. */
    private Complex tap() {
        if (row.flag("tap_dependency_table", false)
                || row.number("tap2_pos", 0) != row.number("tap2_neutral", row.number("tap2_pos", 0))) {
            throw new BadValueException("its taps are in a table or on a second tap changer, which are not read");
        }
        String type = row.text("tap_changer_type", row.node().has("tap_changer_type") ? "" : "Ratio");
        if (type.isEmpty() || !row.has("tap_side") || !row.has("tap_pos") || !row.has("tap_neutral")) {
            return Complex.ONE;
        }
        double steps = row.number("tap_pos") - row.number("tap_neutral");
        double step = row.number("tap_step_percent", 0) / 100;
        double radians = Math.toRadians(row.number("tap_step_degree", 0));
        if (type.equals("Ideal") || row.flag("tap_phase_shifter", false)) {
            return Complex.polar(1, radians != 0 ? steps * radians : 2 * Math.asin(steps * step / 2));
        }
        return Complex.ONE.plus(Complex.polar(steps * step, radians));
    }
}
