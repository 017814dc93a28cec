package org.commonwatt.assets;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Counts the cycles in a battery's depths of discharge, by the three-point rule. */
public final class Rainflow {

    /** A whole cycle counts 1, and a half 0.5. Depths are fractions of the capacity, from full. */
    public record Cycle(double shallowest, double deepest, double count) {}

    private final List<Double> stack = new ArrayList<>();
    private final List<Cycle> cycles = new ArrayList<>();

    public void add(double depth) {
        if (!stack.isEmpty() && depth == fromTop(0)) {
            return;
        }
        if (stack.size() > 1 && (depth > fromTop(0)) == (fromTop(0) > fromTop(1))) {
            stack.remove(stack.size() - 1);
        }
        stack.add(depth);
        while (stack.size() > 2 && Math.abs(fromTop(0) - fromTop(1)) >= Math.abs(fromTop(1) - fromTop(2))) {
            boolean oldest = stack.size() == 3;
            cycles.add(cycle(fromTop(1), fromTop(2), oldest ? 0.5 : 1));
            stack.subList(stack.size() - 3, stack.size() - (oldest ? 2 : 1)).clear();
        }
    }

    /** So far. What has not closed counts as halves. */
    public List<Cycle> cycles() {
        return Stream.concat(
                        cycles.stream(),
                        IntStream.range(1, stack.size()).mapToObj(i -> cycle(stack.get(i - 1), stack.get(i), 0.5)))
                .toList();
    }

    private double fromTop(int place) {
        return stack.get(stack.size() - 1 - place);
    }

    private static Cycle cycle(double one, double other, double count) {
        return new Cycle(Math.min(one, other), Math.max(one, other), count);
    }
}
