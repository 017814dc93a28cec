package org.commonwatt.powerflow.solver;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.commonwatt.powerflow.model.Complex;

/**
 * A linear map as a list of sums, each of earlier slots into a slot of its own. A vector holds the real and imaginary part of slot {@code n} at {@code 2n} and
 * {@code 2n + 1}.
 */
final class Substitution {

    /** The slot that always holds zero. The inputs follow it. */
    static final int ZERO = 0;

    private final int[] targets;
    private final int[] firstTerm;
    private final int[] sources;
    private final double[] factors;

    private Substitution(Map<Integer, Terms> sums) {
        targets = sums.keySet().stream().mapToInt(slot -> 2 * slot).toArray();
        sources = sums.values().stream()
                .flatMap(sum -> sum.factors().keySet().stream())
                .mapToInt(slot -> 2 * slot)
                .toArray();
        factors = sums.values().stream()
                .flatMap(sum -> sum.factors().values().stream())
                .flatMapToDouble(factor -> DoubleStream.of(factor.re(), factor.im()))
                .toArray();
        firstTerm = IntStream.concat(
                        IntStream.of(0),
                        sums.values().stream().mapToInt(sum -> sum.factors().size()))
                .toArray();
        Arrays.parallelPrefix(firstTerm, Integer::sum);
    }

    void run(double[] vector) {
        int term = 0;
        for (int sum = 0; sum < targets.length; sum++) {
            double re = 0;
            double im = 0;
            int end = firstTerm[sum + 1];
            // No sum is empty. In this form the compiler does not unroll a loop that turns only a few times.
            do {
                int source = sources[term];
                double factorRe = factors[2 * term];
                double factorIm = factors[2 * term + 1];
                re += factorRe * vector[source] - factorIm * vector[source + 1];
                im += factorRe * vector[source + 1] + factorIm * vector[source];
            } while (++term != end);
            vector[targets[sum]] = re;
            vector[targets[sum] + 1] = im;
        }
    }

    /** The transposed map: given how some result depends on the sums, adds how it depends on what they are made of. */
    void runBackwards(double[] vector) {
        for (int sum = targets.length - 1; sum >= 0; sum--) {
            double re = vector[targets[sum]];
            double im = vector[targets[sum] + 1];
            if (re != 0 || im != 0) {
                for (int term = firstTerm[sum]; term < firstTerm[sum + 1]; term++) {
                    vector[sources[term]] += factors[2 * term] * re - factors[2 * term + 1] * im;
                    vector[sources[term] + 1] += factors[2 * term] * im + factors[2 * term + 1] * re;
                }
            }
        }
    }

    /** Gathers sums, and leaves out those that are zero, that only copy a slot, or that nothing needs. */
    static final class Builder {

        private final Map<Integer, Terms> waiting = new HashMap<>();
        private int slots;

        Builder(int inputs) {
            slots = 1 + inputs;
        }

        int slots() {
            return slots;
        }

        /** The slot that will hold it. */
        int sum(Terms terms) {
            SortedMap<Integer, Complex> factors = terms.above(0).factors();
            if (factors.isEmpty()) {
                return ZERO;
            }
            if (factors.size() == 1 && Complex.ONE.equals(factors.get(factors.firstKey()))) {
                return factors.firstKey();
            }
            waiting.put(slots, terms);
            return slots++;
        }

        /** The sums that these slots need, beyond those of the substitutions built so far. */
        Substitution build(IntStream results) {
            SortedMap<Integer, Terms> needed = new TreeMap<>();
            Deque<Integer> open = results.boxed().collect(Collectors.toCollection(ArrayDeque::new));
            while (!open.isEmpty()) {
                int slot = open.remove();
                Terms terms = waiting.remove(slot);
                if (terms != null) {
                    needed.put(slot, terms);
                    open.addAll(terms.factors().keySet());
                }
            }
            // Sums that do not wait for one another go side by side, and among those the ones of equal length, which
            // the processor runs fastest.
            Map<Integer, Integer> depths = new HashMap<>();
            needed.forEach((slot, terms) -> depths.put(
                    slot,
                    1
                            + terms.factors().keySet().stream()
                                    .mapToInt(source -> depths.getOrDefault(source, 0))
                                    .max()
                                    .orElse(0)));
            Map<Integer, Terms> ordered = new LinkedHashMap<>();
            needed.entrySet().stream()
                    .sorted(Comparator.<Map.Entry<Integer, Terms>>comparingInt(
                                    sum -> depths.getOrDefault(sum.getKey(), 0))
                            .thenComparingInt(sum -> sum.getValue().factors().size()))
                    .forEach(sum -> ordered.put(sum.getKey(), sum.getValue()));
            return new Substitution(ordered);
        }
    }
}
