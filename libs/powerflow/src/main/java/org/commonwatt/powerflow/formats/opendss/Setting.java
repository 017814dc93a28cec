package org.commonwatt.powerflow.formats.opendss;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.files.BadValueException;
import org.commonwatt.powerflow.model.Complex;
import org.commonwatt.powerflow.model.ConductorMatrix;
import org.commonwatt.powerflow.model.Network;

/** One value given to a property of an object. A bad one throws a {@link BadValueException} that names the property. */
record Setting(String property, String text) {

    private static final Pattern SEPARATORS = Pattern.compile("[\\s,\"']+");
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,40}\\.?\\d{0,40}|\\.\\d{1,40})([eE][-+]?\\d{1,3})?");

    private static final Map<String, Double> METRES = Map.of(
            "mi", 1609.344, "kf", 304.8, "km", 1000.0, "m", 1.0, "me", 1.0, "ft", 0.3048, "fe", 0.3048, "in", 0.0254,
            "cm", 0.01, "mm", 0.001);

    /** A number, or a calculation in reverse Polish notation. */
    double number() {
        Deque<Double> stack = new ArrayDeque<>();
        for (Setting item : items()) {
            String token = item.word();
            if (NUMBER.matcher(token).matches() || token.equals("pi")) {
                stack.push(token.equals("pi") ? Math.PI : Double.parseDouble(token));
            } else {
                double x = pop(stack);
                stack.push(
                        switch (token) {
                            case "+" -> pop(stack) + x;
                            case "-" -> pop(stack) - x;
                            case "*" -> pop(stack) * x;
                            case "/" -> pop(stack) / x;
                            case "^" -> Math.pow(pop(stack), x);
                            case "sqr" -> x * x;
                            case "sqrt" -> Math.sqrt(x);
                            case "inv" -> 1 / x;
                            default -> throw bad("is not a number");
                        });
            }
        }
        double value = pop(stack);
        if (!(Math.abs(value) < 1e30)) {
            throw bad("is not a finite number");
        }
        return value;
    }

    double positive() {
        if (number() <= 0) {
            throw bad("must be above zero");
        }
        return number();
    }

    int count(int most) {
        if (number() != Math.rint(number()) || number() < 1 || number() > most) {
            throw bad("is not supported; it may be from 1 to " + most);
        }
        return (int) number();
    }

    double powerFactor() {
        if (number() == 0 || Math.abs(number()) > 1) {
            throw bad("must be between -1 and 1, and not 0");
        }
        return number();
    }

    String word() {
        return Network.key(text);
    }

    boolean isYes() {
        return word().startsWith("y") || word().startsWith("t");
    }

    boolean isDelta() {
        if (!word().matches("[dwy].*|l[ln].*")) {
            throw bad("is neither wye nor delta");
        }
        return word().startsWith("d") || word().startsWith("ll");
    }

    /** Of a unit of length; not a number for {@code none}. */
    double metres() {
        Double metres = METRES.get(word().substring(0, Math.min(2, word().length())));
        if (metres == null && !word().startsWith("no")) {
            throw bad("is not a unit of length");
        }
        return metres == null ? Double.NaN : metres;
    }

    List<Setting> items() {
        return SEPARATORS
                .splitAsStream(text)
                .filter(item -> !item.isEmpty())
                .map(item -> new Setting(property, item))
                .toList();
    }

    double[] numbers() {
        return items().stream().mapToDouble(Setting::number).toArray();
    }

    Complex complex() {
        double[] parts = numbers();
        if (parts.length != 2) {
            throw bad("must be two numbers");
        }
        return new Complex(parts[0], parts[1]);
    }

    /** A real symmetric matrix, whole or as its lower triangle, with or without bars between its rows. */
    ConductorMatrix matrix(int size) {
        double[][] rows = Stream.of(text.split("\\|", -1))
                .map(row -> new Setting(property, row).numbers())
                .filter(row -> row.length > 0)
                .toArray(double[][]::new);
        if (rows.length >= size && IntStream.range(0, size).allMatch(row -> rows[row].length > row)) {
            return ConductorMatrix.of(size, (row, column) -> new Complex(rows[row][column], 0));
        }
        if (rows.length != 1 || (rows[0].length != size * size && rows[0].length != size * (size + 1) / 2)) {
            throw bad("is not a matrix for " + size + " conductors");
        }
        boolean whole = rows[0].length == size * size;
        return ConductorMatrix.of(
                size, (row, column) -> new Complex(rows[0][(whole ? row * size : row * (row + 1) / 2) + column], 0));
    }

    BadValueException bad(String why) {
        return new BadValueException(property + " " + BadValueException.quote(text) + " " + why);
    }

    private double pop(Deque<Double> stack) {
        if (stack.isEmpty()) {
            throw bad("is not a number");
        }
        return stack.pop();
    }
}
