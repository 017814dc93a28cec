package org.commonwatt.powerflow.solver;

import java.util.Iterator;
import java.util.SortedMap;
import java.util.TreeMap;
import org.commonwatt.powerflow.model.Complex;

/** A sum of multiples of the slots of a {@link Substitution}, while that is being put together. */
final class Terms {

    private final SortedMap<Integer, Complex> factors = new TreeMap<>();

    Terms plus(int slot, Complex factor) {
        if (slot != Substitution.ZERO) {
            factors.merge(slot, factor, Complex::plus);
        }
        return this;
    }

    Terms plus(Terms other, Complex factor) {
        other.factors.forEach((slot, theirs) -> plus(slot, theirs.times(factor)));
        return this;
    }

    /** Drops the terms whose factor is no larger than this. */
    Terms above(double negligible) {
        factors.values().removeIf(factor -> Math.abs(factor.re()) + Math.abs(factor.im()) <= negligible);
        return this;
    }

    SortedMap<Integer, Complex> factors() {
        return factors;
    }

    /** Whether no factor differs by more than {@code negligible} from {@code sign} times the other's, which has the same slots. */
    boolean matches(Terms other, int sign, double negligible) {
        Iterator<Complex> theirs = other.factors.values().iterator();
        for (Complex factor : factors.values()) {
            Complex difference = factor.minus(theirs.next().times(sign));
            if (Math.abs(difference.re()) + Math.abs(difference.im()) > negligible) {
                return false;
            }
        }
        return true;
    }
}
