package org.commonwatt.powerflow.model;

import java.util.Optional;

/** Impedances from the figures that describe a grid or a transformer. */
public final class ShortCircuit {

    private ShortCircuit() {}

    public static Complex impedance(double magnitude, double resistanceOverReactance) {
        return Complex.polar(magnitude, Math.atan2(1, resistanceOverReactance));
    }

    /** A real part above the magnitude leaves no imaginary part. */
    public static Complex withRealPart(double magnitude, double real) {
        return new Complex(real, Math.copySign(Math.sqrt(Math.max(0, magnitude * magnitude - real * real)), magnitude));
    }

    /** The admittance of a core from its no-load current and loss, both per unit. */
    public static Complex magnetising(double current, double loss) {
        return new Complex(loss, -Math.abs(withRealPart(current, loss).im()));
    }

    /** Solves {@code |2·Z1 + Z0| = loopOhms} for a Z0 of the given R/X. There is none if a fault to earth draws 1.5 times a three-phase one. */
    public static Optional<Complex> zeroSequence(Complex positive, double loopOhms, double resistanceOverReactance) {
        Complex direction = impedance(1, resistanceOverReactance);
        double along = 2 * (positive.re() * direction.re() + positive.im() * direction.im());
        return loopOhms <= 2 * positive.abs()
                ? Optional.empty()
                : Optional.of(direction.times(
                        Math.sqrt(along * along + loopOhms * loopOhms - 4 * positive.abs() * positive.abs()) - along));
    }
}
