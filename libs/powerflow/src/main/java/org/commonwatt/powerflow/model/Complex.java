package org.commonwatt.powerflow.model;

/** A phasor, impedance or admittance. */
public record Complex(double re, double im) {
    public static final Complex ZERO = new Complex(0, 0);
    public static final Complex ONE = new Complex(1, 0);

    public static Complex polar(double magnitude, double radians) {
        return new Complex(magnitude * Math.cos(radians), magnitude * Math.sin(radians));
    }

    public Complex plus(Complex other) {
        return new Complex(re + other.re, im + other.im);
    }

    public Complex minus(Complex other) {
        return new Complex(re - other.re, im - other.im);
    }

    public Complex times(Complex other) {
        return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    public Complex times(double factor) {
        return new Complex(re * factor, im * factor);
    }

    /** As of two vectors in the plane. */
    public double dot(Complex other) {
        return re * other.re + im * other.im;
    }

    public Complex inverse() {
        double norm = re * re + im * im;
        return new Complex(re / norm, -im / norm);
    }

    public double abs() {
        return Math.hypot(re, im);
    }

    public double degrees() {
        return Math.toDegrees(Math.atan2(im, re));
    }
}
