package org.commonwatt.powerflow.formats.opendss;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.commonwatt.powerflow.model.Complex;
import org.commonwatt.powerflow.model.Load;

/** Loads, and the generators, solar systems and batteries that hold a given power. */
final class DssLoads {

    private DssLoads() {}

    /** Before the circuit's multipliers. */
    static Load read(DssObject object, String id, Terminals terminals, Consumer<String> warnings) {
        Complex kva = switch (object.type()) {
            case "load" -> consumption(object, warnings);
            case "generator" -> withReactive(object, object.number("kw", 1000), 0.88);
            case "pvsystem" -> solar(object, warnings);
            default -> battery(object);
        };
        int phases = object.phases();
        Load load = new Load(
                id,
                terminals.ports(object.required("bus1"), phases, object.isDelta(), 1),
                Terminals.portVolts(object.positive("kv", 12.47), phases, object.isDelta()),
                1e3 * kva.re(),
                object.type().equals("load") && noReactivePart(object) ? 0 : 1e3 * kva.im(),
                object.type().equals("load") ? response(object) : generatorResponse(object));
        warnings.accept(
                "Loads keep their model at every voltage: vminpu and vmaxpu, outside which OpenDSS makes them impedances, do not apply.");
        if (object.last("yearly", "daily", "duty").isPresent()) {
            warnings.accept("Load shapes are not read: a load with no meter draws the power that the script gives it.");
        }
        return object.type().equals("load") ? load : load.asGenerator();
    }

    /** Unlike a generator's, a load's kvar outlasts a later power factor, and is lost to its first kW. */
    private static Complex consumption(DssObject load, Consumer<String> warnings) {
        List<String> order = load.settings().stream().map(Setting::property).toList();
        if (load.lastOf("kw", "kva", "xfkva", "kwh", "kvar").equals("kvar")
                && !load.lastOf("kw", "kva", "xfkva", "kwh").matches("kva|xfkva|kwh")) {
            return new Complex(load.number("kw", 10), load.number("kvar", 0));
        }
        if (load.lastOf("kw", "kva", "xfkva", "kwh").equals("kw")
                && order.contains("kvar")
                && order.lastIndexOf("kvar") < order.indexOf("kw")) {
            warnings.accept(
                    "Some loads give kvar before kW. As in OpenDSS, their power factor counts instead, which is 0.88 unless given.");
            return new Complex(
                    load.number("kw", 0),
                    Load.varsAt(
                            load.number("kw", 0),
                            load.last("pf").map(Setting::powerFactor).orElse(0.88)));
        }
        double magnitude = Math.abs(load.last("pf").map(Setting::powerFactor).orElse(0.88));
        return withReactive(
                load,
                switch (load.lastOf("kw", "kva", "xfkva", "kwh")) {
                    case "kva" -> load.number("kva", 0) * magnitude;
                    case "xfkva" -> load.number("xfkva", 0) * load.number("allocationfactor", 0.5) * magnitude;
                    case "kwh" ->
                        load.number("kwh", 0) / (24 * load.positive("kwhdays", 30)) * load.number("cfactor", 4);
                    default -> load.number("kw", 10);
                },
                0.88);
    }

    private static Complex solar(DssObject system, Consumer<String> warnings) {
        if (system.last("effcurve", "p-tcurve").isPresent()) {
            warnings.accept(
                    "The efficiency and temperature curves of solar systems are not read, so their output is a little high.");
        }
        double peak = system.number("pmpp", 500);
        double rating = system.number("kva", 500);
        double kw = Math.min(
                peak * system.number("irradiance", 1),
                peak * system.last("%pmpp", "pctpmpp").map(Setting::number).orElse(100.0) / 100);
        Complex wanted = withReactive(system, kw < rating * system.number("%cutout", 20) / 100 ? 0 : kw, 1);
        // An inverter at its rating gives up active power.
        return wanted.abs() <= rating
                ? wanted
                : new Complex(
                        Math.sqrt(Math.max(0, rating * rating - wanted.im() * wanted.im())),
                        Math.max(-rating, Math.min(rating, wanted.im())));
    }

    private static Complex battery(DssObject storage) {
        double rated = storage.number("kwrated", 25);
        String state = storage.last("state").map(Setting::word).orElse("");
        double kw = storage.lastOf("kw", "state").equals("kw")
                ? storage.number("kw", 0)
                : state.startsWith("d")
                        ? rated * storage.number("%discharge", 100) / 100
                        : -rated
                                * (state.startsWith("c")
                                        ? storage.number("%charge", 100)
                                        : storage.number("%idlingkw", 1))
                                / 100;
        double percent = storage.lastOf("%stored", "kwhstored").equals("kwhstored")
                ? 100 * storage.number("kwhstored", 0) / storage.positive("kwhrated", 50)
                : storage.number("%stored", 100);
        boolean spent = kw > 0 ? percent <= storage.number("%reserve", 20) : percent >= 100;
        return withReactive(storage, spent ? -rated * storage.number("%idlingkw", 1) / 100 : kw, 1);
    }

    /** By the later of kvar and the power factor. Power that is changed after both were given keeps its power factor. */
    private static Complex withReactive(DssObject object, double kw, double usualFactor) {
        if (!object.lastOf("kvar", "pf").equals("kvar")) {
            return new Complex(
                    kw,
                    Load.varsAt(kw, object.last("pf").map(Setting::powerFactor).orElse(usualFactor)));
        }
        Setting kvar = object.required("kvar");
        double kwThen = object.settings().subList(0, object.settings().lastIndexOf(kvar)).stream()
                .filter(setting -> setting.property().equals("kw"))
                .mapToDouble(Setting::number)
                .reduce(kw, (earlier, later) -> later);
        return new Complex(kw, kvar.number() * (kwThen == 0 ? 1 : kw / kwThen));
    }

    private static Load.Response response(DssObject load) {
        return switch (load.last("model").map(model -> model.count(8)).orElse(1)) {
            case 2 -> Load.Response.CONSTANT_IMPEDANCE;
            case 3, 7 -> Load.Response.ofExponents(0, 2);
            case 4 -> Load.Response.ofExponents(load.number("cvrwatts", 1), load.number("cvrvars", 2));
            case 5 -> Load.Response.CONSTANT_CURRENT;
            case 8 -> {
                double[] parts = load.required("zipv").numbers();
                if (parts.length < 6
                        || Math.abs(parts[0] + parts[1] + parts[2] - 1)
                                        + (noReactivePart(load) ? 0 : Math.abs(parts[3] + parts[4] + parts[5] - 1))
                                > 0.002) {
                    throw load.required("zipv")
                            .bad("must have three parts of active and three of reactive power, each adding up to 1");
                }
                yield new Load.Response(parts[0], parts[1], parts[3], parts[4]);
            }
            default -> Load.Response.CONSTANT_POWER;
        };
    }

    private static boolean noReactivePart(DssObject load) {
        return load.number("model", 1) == 8
                && Arrays.stream(load.required("zipv").numbers())
                        .skip(3)
                        .limit(3)
                        .allMatch(part -> part == 0);
    }

    private static Load.Response generatorResponse(DssObject generator) {
        return switch (generator.last("model").map(model -> model.count(7)).orElse(1)) {
            case 1, 4, 7 -> Load.Response.CONSTANT_POWER;
            case 2 -> Load.Response.CONSTANT_IMPEDANCE;
            case 5 -> Load.Response.ofExponents(0, 2);
            default ->
                throw generator
                        .required("model")
                        .bad("controls its voltage or is user-written, which is not supported");
        };
    }
}
