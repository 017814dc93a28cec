package org.commonwatt.market.check;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.IntFunction;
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
     * @param contractId none for export or demand that is given up
     */
    record Move(
            int position,
            double watts,
            double costPerWatt,
            @Nullable String contractId) {}

    double cost() {
        return moves.stream()
                .mapToDouble(move -> Math.abs(move.watts()) * move.costPerWatt())
                .sum();
    }

    boolean curtails() {
        return moves.get(0).contractId() == null && moves.get(0).watts() > 0;
    }

    /**
     * Reserve first, then export, and last demand, which is cut only as far as an instruction of the DSO needs.
     *
     * @param zoneOf the transformer's area that each load is in
     */
    static List<Lever> all(
            Snapshot planned,
            List<Reserve> reserves,
            List<Limit.OnSum> instructions,
            Curtailment rule,
            IntFunction<String> zoneOf) {
        List<Position> positions = planned.positions();
        List<Lever> levers = new ArrayList<>();
        reserves.forEach(reserve -> levers.add(new Lever(List.of(new Move(
                reserve.position(),
                (double) reserve.watts(),
                Math.max(LEAST_PRICE, reserve.pricePerKwh()),
                reserve.contractId())))));

        int[] exporters = IntStream.range(0, positions.size())
                .filter(i -> positions.get(i).isMember() && planned.watts(i) < 0)
                .toArray();
        double cheapest = Arrays.stream(exporters)
                .mapToDouble(i -> rule.cost(positions.get(i)))
                .min()
                .orElse(1);
        double lift = NEXT_RESORT * dearest(levers) / cheapest;
        Arrays.stream(exporters)
                .mapToObj(i -> new Move(i, -planned.watts(i), lift * rule.cost(positions.get(i)), null))
                .collect(groupingBy(
                        move -> rule == Curtailment.EQUAL_SHARE
                                ? zoneOf.apply(positions.get(move.position()).load())
                                : Integer.toString(move.position()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(group -> levers.add(new Lever(group)));

        double lastResort = NEXT_RESORT * dearest(levers);
        for (Limit.OnSum sum : instructions) {
            List<Integer> importers = sum.positions().stream()
                    .filter(i -> planned.watts(i) > 0)
                    .sorted()
                    .toList();
            double excess = sum.read(planned) - sum.bound();
            if (sum.instruction().direction() == Instruction.Direction.IMPORT && excess > 0 && !importers.isEmpty()) {
                double part = Math.min(
                        1,
                        excess / importers.stream().mapToDouble(planned::watts).sum());
                levers.add(new Lever(importers.stream()
                        .map(i -> new Move(i, -part * planned.watts(i), lastResort, null))
                        .toList()));
            }
        }
        return levers;
    }

    private static double dearest(List<Lever> levers) {
        return levers.stream()
                .flatMap(lever -> lever.moves().stream())
                .mapToDouble(Move::costPerWatt)
                .max()
                .orElse(1);
    }
}
