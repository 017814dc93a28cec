package org.commonwatt.market.core.check;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Changes to positions that a remedy makes together, each by the same fraction of its most. */
record Lever(List<Move> moves) {

    /** How many times dearer each resort is than the one before, which is therefore used first wherever it is a tenth as effective. */
    private static final double NEXT_RESORT = 10;

    private static final double LEAST_PRICE = 0.001;

    /**
     * @param watts the most that it adds to the position's import
     * @param reserveId none for export or demand that is given up
     */
    record Move(
            int position,
            double watts,
            double costPerWatt,
            @Nullable String reserveId) {}

    double cost() {
        return moves.stream()
                .mapToDouble(move -> Math.abs(move.watts()) * move.costPerWatt())
                .sum();
    }

    boolean cutsDemand() {
        return moves.get(0).reserveId() == null && moves.get(0).watts() < 0;
    }

    boolean curtails() {
        return moves.get(0).reserveId() == null && moves.get(0).watts() > 0;
    }

    /**
     * Contracted reserve first, then batteries, then export.
     *
     * @param groupOf which of the exporters lose the same fraction, by position
     */
    static List<Lever> relief(
            List<Position> positions,
            List<Reserve> reserves,
            ToDoubleFunction<Position> cost,
            IntFunction<String> groupOf) {
        List<Lever> levers = new ArrayList<>();
        for (boolean contracted : new boolean[] {true, false}) {
            addResort(
                    levers,
                    reserves.stream()
                            .filter(reserve -> reserve.contracted() == contracted)
                            .map(reserve -> List.of(new Move(
                                    reserve.position(),
                                    (double) reserve.watts(),
                                    Math.max(LEAST_PRICE, reserve.pricePerKwh()),
                                    reserve.id())))
                            .toList());
        }
        addResort(
                levers,
                IntStream.range(0, positions.size())
                        .filter(i ->
                                positions.get(i).isMember() && positions.get(i).watts() < 0)
                        .mapToObj(
                                i -> new Move(i, -positions.get(i).watts(), cost.applyAsDouble(positions.get(i)), null))
                        .collect(groupingBy(
                                move -> groupOf.apply(move.position()), LinkedHashMap::new, Collectors.toList()))
                        .values());
        return levers;
    }

    /** Adds the last resort: the demand that each of the DSO's limits on import reaches, in proportion. */
    static void addDemand(List<Lever> levers, List<Position> positions, List<Limit.OnSum> instructions) {
        addResort(
                levers,
                instructions.stream()
                        .filter(sum -> sum.instruction().direction() == Instruction.Direction.IMPORT)
                        .map(sum -> sum.positions().stream()
                                .sorted()
                                .filter(i -> positions.get(i).watts() > 0)
                                .map(i -> new Move(i, -positions.get(i).watts(), 1, null))
                                .toList())
                        .filter(moves -> !moves.isEmpty())
                        .distinct()
                        .toList());
    }

    private static void addResort(List<Lever> levers, Collection<List<Move>> groups) {
        double lift = NEXT_RESORT
                * dearest(levers)
                / groups.stream()
                        .flatMap(List::stream)
                        .mapToDouble(Move::costPerWatt)
                        .min()
                        .orElse(1);
        groups.forEach(group -> levers.add(new Lever(group.stream()
                .map(move -> new Move(move.position(), move.watts(), lift * move.costPerWatt(), move.reserveId()))
                .toList())));
    }

    private static double dearest(List<Lever> levers) {
        return levers.stream()
                .flatMap(lever -> lever.moves().stream())
                .mapToDouble(Move::costPerWatt)
                .max()
                .orElse(1);
    }
}
