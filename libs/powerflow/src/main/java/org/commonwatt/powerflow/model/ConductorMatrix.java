package org.commonwatt.powerflow.model;

import java.util.stream.Stream;

/** A small complex matrix over conductors, such as a cable's self and mutual impedances. */
public final class ConductorMatrix {

    /** The value in one place. */
    public interface Entries {
        Complex at(int row, int column);
    }

    private final int columns;
    private final Complex[][] entries;

    private ConductorMatrix(int columns, Complex[][] entries) {
        this.columns = columns;
        this.entries = entries;
    }

    /** Symmetric: only the lower triangle is asked for. */
    public static ConductorMatrix of(int size, Entries entry) {
        return of(size, size, (row, column) -> entry.at(Math.max(row, column), Math.min(row, column)));
    }

    public static ConductorMatrix of(int rows, int columns, Entries entry) {
        Complex[][] entries = new Complex[rows][columns];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                entries[row][column] = entry.at(row, column);
            }
        }
        return new ConductorMatrix(columns, entries);
    }

    /** The matrix of a transposed element with these positive- and zero-sequence values. */
    public static ConductorMatrix fromSequence(int size, Complex positive, Complex zero) {
        Complex self = zero.plus(positive.times(2)).times(1.0 / 3);
        Complex mutual = zero.minus(positive).times(1.0 / 3);
        return of(size, (row, column) -> row == column ? self : mutual);
    }

    public static ConductorMatrix diagonal(int size, Complex value) {
        return of(size, (row, column) -> row == column ? value : Complex.ZERO);
    }

    /** The number of rows. */
    public int size() {
        return entries.length;
    }

    public int columns() {
        return columns;
    }

    public Complex get(int row, int column) {
        return entries[row][column];
    }

    public ConductorMatrix plus(ConductorMatrix other) {
        return of(size(), columns, (row, column) -> get(row, column).plus(other.get(row, column)));
    }

    public ConductorMatrix times(Complex factor) {
        return of(size(), columns, (row, column) -> get(row, column).times(factor));
    }

    public ConductorMatrix times(double factor) {
        return times(new Complex(factor, 0));
    }

    public ConductorMatrix times(ConductorMatrix other) {
        return of(size(), other.columns, (row, column) -> {
            Complex sum = Complex.ZERO;
            for (int k = 0; k < columns; k++) {
                sum = sum.plus(get(row, k).times(other.get(k, column)));
            }
            return sum;
        });
    }

    public ConductorMatrix transposed() {
        return of(columns, size(), (row, column) -> entries[column][row]);
    }

    /** Without one row and its column. */
    public ConductorMatrix without(int conductor) {
        return of(
                size() - 1,
                (row, column) -> get(row < conductor ? row : row + 1, column < conductor ? column : column + 1));
    }

    /** The impedances that remain when one conductor is earthed at both ends (Kron's reduction). */
    public ConductorMatrix earthing(int conductor) {
        Complex inverse = get(conductor, conductor).inverse();
        return of(
                        size(),
                        (row, column) -> get(row, column)
                                .minus(get(row, conductor)
                                        .times(get(conductor, column))
                                        .times(inverse)))
                .without(conductor);
    }

    /** By Gauss-Jordan elimination, which needs no pivoting on the matrix of a passive element. */
    public ConductorMatrix inverse() {
        Complex[][] work = of(size(), columns, this::get).entries;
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
        return new ConductorMatrix(columns, work);
    }

    public boolean isFinite() {
        return Stream.of(entries).flatMap(Stream::of).allMatch(entry -> Double.isFinite(entry.re() + entry.im()));
    }
}
