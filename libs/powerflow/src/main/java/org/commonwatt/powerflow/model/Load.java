package org.commonwatt.powerflow.model;

import java.util.Collections;
import java.util.List;

/**
 * A customer's connection, or a generator that holds its power. Negative power is fed in.
 *
 * @param nominalVolts across each port
 * @param voltAmperes what each port draws at that voltage
 */
public record Load(
        String id,
        List<Port> ports,
        double nominalVolts,
        List<Complex> voltAmperes,
        Response response,
        boolean generator) {

    /** The parts of the active and of the reactive power that are a constant impedance or current. The rest is constant power. */
    public record Response(
            double activeImpedance, double activeCurrent, double reactiveImpedance, double reactiveCurrent) {

        public static final Response CONSTANT_POWER = new Response(0, 0, 0, 0);
        public static final Response CONSTANT_CURRENT = new Response(0, 1, 0, 1);
        public static final Response CONSTANT_IMPEDANCE = new Response(1, 0, 1, 0);

        /** Power that goes with the voltage to these powers. It is exact for 0, 1 and 2, and otherwise to second order. */
        public static Response ofExponents(double active, double reactive) {
            return new Response(
                    active * (active - 1) / 2,
                    active * (2 - active),
                    reactive * (reactive - 1) / 2,
                    reactive * (2 - reactive));
        }

        public double active(double perUnit) {
            return 1 + (perUnit - 1) * (activeCurrent + activeImpedance * (perUnit + 1));
        }

        public double reactive(double perUnit) {
            return 1 + (perUnit - 1) * (reactiveCurrent + reactiveImpedance * (perUnit + 1));
        }
    }

    /** A consumer whose ports draw equal parts. */
    public Load(String id, List<Port> ports, double nominalVolts, double watts, double vars, Response response) {
        this(
                id,
                ports,
                nominalVolts,
                Collections.nCopies(ports.size(), new Complex(watts / ports.size(), vars / ports.size())),
                response,
                false);
    }

    /** The reactive power that goes with so many watts: lagging for a positive power factor, leading for a negative. */
    public static double varsAt(double watts, double powerFactor) {
        return watts * Math.sqrt(1 - powerFactor * powerFactor) / powerFactor;
    }

    /** Feeding in what this one draws. */
    public Load asGenerator() {
        return new Load(id, ports, nominalVolts, times(-1).voltAmperes, response, true);
    }

    public Load times(double factor) {
        return new Load(
                id,
                ports,
                nominalVolts,
                voltAmperes.stream().map(power -> power.times(factor)).toList(),
                response,
                generator);
    }

    public double watts() {
        return voltAmperes.stream().mapToDouble(Complex::re).sum();
    }

    public String bus() {
        return ports.get(0).from().bus();
    }
}
