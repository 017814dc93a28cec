package org.commonwatt.billing.core.sharing;

import static java.util.stream.Collectors.groupingBy;

import io.swagger.v3.oas.annotations.media.Schema;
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
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Objection;
import org.commonwatt.kernel.Apportionment;

/** The simple splits that Norbu (2023) compares with: the generator's output is allotted by a key, and its cost and grid income equally. */
record AssetAllotment(
        @Schema(description = "Required. The community's own plant, whose output meets members' import free of charge.")
        Generator generator,

        @Schema(
                description =
                        "Required. How each period's output is allotted: `current-demand` in proportion to that period's import, `equal` in equal parts, or `total-demand` in proportion to import over the whole run. What a member cannot use goes to the grid.")
        Allotment by)
        implements SharingMethod {
    /** The keys. What a member cannot use of their allotment goes to the grid. */
    enum Allotment {
        CURRENT_DEMAND,
        EQUAL,
        TOTAL_DEMAND
    }

    AssetAllotment {
        if (generator == null || by == null) {
            throw new Objection(Message.of("sharing.generator-and-by-required"));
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
                                                plant.equalParts()),
                                        plant.split(LineKind.ASSET_EXPORT, -plant.gridIncome(), plant.equalParts()))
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
    public Message rule() {
        return switch (by) {
            case CURRENT_DEMAND -> Message.of("bill.rule.allotted-by-current-demand");
            case EQUAL -> Message.of("bill.rule.allotted-equally");
            case TOTAL_DEMAND -> Message.of("bill.rule.allotted-by-total-demand");
        };
    }

    @Override
    public Set<String> namedMeters() {
        return Set.copyOf(generator.meters());
    }
}
