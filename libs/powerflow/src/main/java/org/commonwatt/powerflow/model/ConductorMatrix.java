package org.commonwatt.powerflow.model;

import java.util.function.BiFunction;

/** A symmetric matrix over the conductors of one element, such as a cable's self and mutual impedances. */
public final class ConductorMatrix {
    private final Complex[][] entries;

    private ConductorMatrix(Complex[][] entries) {
        this.entries = entries;
    }

    public static ConductorMatrix of(int size, BiFunction<Integer, Integer, Complex> entry) {
        Complex[][] entries = new Complex[size][size];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column <= row; column++) {
                entries[row][column] = entry.apply(row, column);
                entries[column][row] = entries[row][column];
            }
        }
        return new ConductorMatrix(entries);
    }

    /** The matrix of a transposed element with these positive- and zero-sequence values. */
    public static ConductorMatrix fromSequence(int size, Complex positive, Complex zero) {
        Complex self = zero.plus(positive.times(2)).times(1.0 / 3);
        Complex mutual = zero.minus(positive).times(1.0 / 3);
        return of(size, (row, column) -> row.equals(column) ? self : mutual);
    }

    public int size() {
        return entries.length;
    }

    public Complex get(int row, int column) {
        return entries[row][column];
    }

    /** By Gauss-Jordan elimination, which needs no pivoting on the matrix of a passive element. */
    ConductorMatrix inverse() {
        Complex[][] work = of(size(), this::get).entries;
        for (int pivot = 0; pivot < size(); pivot++) {
            Complex scale = work[pivot][pivot].inverse();
            work[pivot][pivot] = Complex.ONE;
            for (int column = 0; column < size(); column++) {
                work[pivot][column] = work[pivot][column].times(scale);
            }
            for (int row = 0; row < size(); row++) {
                if (row != pivot) {
                    Complex factor = work[row][pivot];
                    work[row][pivot] = Complex.ZERO;
                    for (int column = 0; column < size(); column++) {
                        work[row][column] = work[row][column].minus(factor.times(work[pivot][column]));
                    }
                }
            }
        }
        return of(size(), (row, column) -> work[row][column]);
    }
}
