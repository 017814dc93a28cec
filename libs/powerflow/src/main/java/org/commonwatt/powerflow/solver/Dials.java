package org.commonwatt.powerflow.solver;

import java.util.List;
import java.util.stream.DoubleStream;
import org.commonwatt.powerflow.model.Complex;

/** Readouts side by side in flat arrays, since a snapshot reads thousands. */
final class Dials {

    private final int[] places;
    private final double[] signs;
    private final double[] noLoad;

    Dials(List<Reduction.Readout> readouts) {
        places = readouts.stream().mapToInt(readout -> 2 * readout.slot()).toArray();
        signs = readouts.stream().mapToDouble(Reduction.Readout::sign).toArray();
        noLoad = readouts.stream()
                .flatMapToDouble(readout ->
                        DoubleStream.of(readout.noLoad().re(), readout.noLoad().im()))
                .toArray();
    }

    int size() {
        return places.length;
    }

    double noLoadRe(int dial) {
        return noLoad[2 * dial];
    }

    double noLoadIm(int dial) {
        return noLoad[2 * dial + 1];
    }

    double re(int dial, double[] vector) {
        return noLoad[2 * dial] + signs[dial] * vector[places[dial]];
    }

    double im(int dial, double[] vector) {
        return noLoad[2 * dial + 1] + signs[dial] * vector[places[dial] + 1];
    }

    double magnitude(int dial, double[] vector) {
        double re = re(dial, vector);
        double im = im(dial, vector);
        return Math.sqrt(re * re + im * im);
    }

    /** Only the part that the loads cause. */
    Complex change(int dial, double[] vector) {
        return new Complex(signs[dial] * vector[places[dial]], signs[dial] * vector[places[dial] + 1]);
    }

    /** Marks the dial as the result for {@link Substitution#runBackwards}. */
    void select(int dial, double[] vector) {
        vector[places[dial]] = signs[dial];
    }
}
