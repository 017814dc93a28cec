package org.commonwatt.billing.core.sharing;

import static java.util.stream.Collectors.groupingBy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.kernel.Apportionment;

/** The simple splits that Norbu (2023) compares with: the generator's output is allotted by a key, and its cost and grid income equally. */
record AssetAllotment(Generator generator, Allotment by) implements SharingMethod {
    /** The keys. What a member cannot use of their allotment goes to the grid. */
    enum Allotment {
        CURRENT_DEMAND,
        EQUAL,
        TOTAL_DEMAND
    }

    AssetAllotment {
        if (generator == null || by == null) {
            throw new IllegalArgumentException("generator and by are required");
        }
    }

    @Override
    public Sharing start(Surroundings surroundings) {
        PlantAccount plant = new PlantAccount(namedMeters());
        Map<String, Long> totals = new HashMap<>();
        if (by == Allotment.TOTAL_DEMAND) {
            surroundings
                    .survey()
                    .accept(positions -> positions
                            .all()
                            .forEach(position -> totals.merge(
                                    position.site().memberId(),
                                    plant.isPlant(position.site().meterId())
                                            ? 0
                                            : position.imported().milliwattHours(),
                                    Long::sum)));
        }
        return new Sharing() {
            @Override
            public List<Share> share(Positions positions) {
                long output = PlantAccount.output(positions, generator.meters());
                long[] demands = plant.demands(positions);
                long offered = Math.max(0, output);
                return plant.book(
                        positions,
                        output,
                        by == Allotment.CURRENT_DEMAND
                                ? KeyRounds.allocate(offered, demands, demands, 0, 1)
                                : byMember(positions, plant, offered, member -> totals.getOrDefault(member, 1L)));
            }

            @Override
            public boolean ownedInCommon(String meterId) {
                return plant.isPlant(meterId);
            }

            @Override
            public Closing close() {
                return new Closing(
                        Stream.concat(
                                        plant.split(
                                                LineKind.ASSET_COST,
                                                generator.depreciation(plant.years()),
                                                plant.equalParts(),
                                                "the plant's depreciation"),
                                        plant.split(
                                                LineKind.ASSET_EXPORT,
                                                -plant.gridIncome(),
                                                plant.equalParts(),
                                                "the plant's balance with the grid"))
                                .toList(),
                        List.of());
            }
        };
    }

    /** A member's allotment serves all of their meters. */
    private static long[] byMember(Positions positions, PlantAccount plant, long offered, ToLongFunction<String> key) {
        long[] demands = plant.demands(positions);
        Map<String, List<Integer>> places = IntStream.range(0, demands.length)
                .filter(i -> !plant.isPlant(positions.all().get(i).site().meterId()))
                .boxed()
                .collect(groupingBy(i -> positions.all().get(i).site().memberId(), TreeMap::new, Collectors.toList()));
        List<long[]> needs = places.values().stream()
                .map(own -> own.stream().mapToLong(i -> demands[i]).toArray())
                .toList();
        long[] received = KeyRounds.allocate(
                offered,
                needs.stream().mapToLong(own -> Arrays.stream(own).sum()).toArray(),
                places.keySet().stream().mapToLong(key).toArray(),
                0,
                1);
        long[] given = new long[demands.length];
        int member = 0;
        for (List<Integer> own : places.values()) {
            long[] parts = Apportionment.split(received[member], needs.get(member));
            for (int i = 0; i < parts.length; i++) {
                given[own.get(i)] = parts[i];
            }
            member++;
        }
        return given;
    }

    @Override
    public String rule() {
        return "The output of the community's plant is allotted "
                + switch (by) {
                    case CURRENT_DEMAND -> "in proportion to each period's demand";
                    case EQUAL -> "equally";
                    case TOTAL_DEMAND -> "in proportion to demand over the whole bill";
                }
                + ", free of charge. Its cost and its income from the grid are shared equally.";
    }

    @Override
    public Set<String> namedMeters() {
        return Set.copyOf(generator.meters());
    }
}
