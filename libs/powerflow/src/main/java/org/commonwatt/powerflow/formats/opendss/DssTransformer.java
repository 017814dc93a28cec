package org.commonwatt.powerflow.formats.opendss;

import java.util.ArrayList;
import java.util.List;
import org.commonwatt.files.BadValueException;
import org.commonwatt.powerflow.model.Complex;
import org.commonwatt.powerflow.model.Element;
import org.commonwatt.powerflow.model.Port;
import org.commonwatt.powerflow.model.Transformer;
import org.jspecify.annotations.Nullable;

/** A transformer as its settings are applied in order. */
final class DssTransformer {

    private static final class Side {
        private @Nullable Setting bus;
        private boolean delta;
        private double kv = 12.47;
        private double kva = 1000;
        private double tap = 1;
        private double percentResistance = 0.2;
        private double earthingResistance = -1;
        private double earthingReactance;
    }

    private final List<Side> sides = List.of(new Side(), new Side());
    private int active;

    private DssTransformer() {}

    /** With the impedances that earth its star points. */
    static List<Element> read(DssObject object, Terminals terminals) {
        DssTransformer transformer = new DssTransformer();
        object.settings().forEach(transformer::apply);
        List<Side> sides = transformer.sides;
        int phases = object.phases();

        // Which way a delta is wound decides whether the low side lags the high, as in America, or leads it.
        boolean leads = object.last("leadlag")
                .map(choice -> choice.word().matches("lead.*|euro.*"))
                .orElse(false);
        boolean highIsDelta = sides.get(sides.get(0).kv >= sides.get(1).kv ? 0 : 1).delta;
        int step = sides.get(0).delta == sides.get(1).delta || highIsDelta == leads ? 1 : -1;

        List<Element> elements = new ArrayList<>();
        List<Transformer.Winding> windings = new ArrayList<>();
        for (Side side : sides) {
            if (side.bus == null) {
                throw new BadValueException("winding " + (windings.size() + 1) + " has no bus");
            }
            List<Port> coils = terminals.ports(side.bus, phases, side.delta, step);
            windings.add(new Transformer.Winding(coils, Terminals.portVolts(side.kv, phases, side.delta), side.tap));
            if (!side.delta) {
                DssShunts.earthing(object.name(), coils.get(0).to(), side.earthingResistance, side.earthingReactance)
                        .ifPresent(elements::add);
            }
        }
        double reactance = object.last("xhl", "x12", "xscarray")
                .map(given -> given.property().equals("xscarray") ? first(given) : given)
                .map(Setting::number)
                .orElse(7.0);
        elements.add(
                0,
                Transformer.ofCoils(
                        object.name(),
                        windings.get(0),
                        windings.get(1),
                        1e3 * sides.get(0).kva,
                        new Complex(sides.get(0).percentResistance + sides.get(1).percentResistance, reactance)
                                .times(0.01),
                        new Complex(object.number("%noloadloss", 0), -object.number("%imag", 0)).times(0.01)));
        return elements;
    }

    private void apply(Setting setting) {
        switch (setting.property()) {
            case "windings" -> {
                if (setting.number() != 2) {
                    throw setting.bad("is not supported; only two are");
                }
            }
            case "wdg" -> active = setting.count(2) - 1;
            case "buses", "conns", "kvs", "kvas", "taps", "%rs" -> {
                List<Setting> items = setting.items();
                if (items.size() > 2) {
                    throw setting.bad("is for more than two windings, which is not supported");
                }
                for (int i = 0; i < items.size(); i++) {
                    active = i;
                    set(sides.get(i), setting.property().replaceFirst("e?s$", ""), items.get(i));
                }
            }
            case "kva" -> sides.forEach(side -> side.kva = setting.positive());
            case "%loadloss" -> sides.forEach(side -> side.percentResistance = setting.number() / 2);
            default -> set(sides.get(active), setting.property(), setting);
        }
    }

    private static void set(Side side, String property, Setting setting) {
        switch (property) {
            case "bus" -> side.bus = setting;
            case "conn" -> side.delta = setting.isDelta();
            case "kv" -> side.kv = setting.positive();
            case "kva" -> side.kva = setting.positive();
            case "tap" -> side.tap = setting.positive();
            case "%r" -> side.percentResistance = setting.number();
            case "rneut" -> side.earthingResistance = setting.number();
            case "xneut" -> side.earthingReactance = setting.number();
            default -> {}
        }
    }

    private static Setting first(Setting list) {
        return list.items().stream().findFirst().orElseThrow(() -> list.bad("is not a number"));
    }
}
