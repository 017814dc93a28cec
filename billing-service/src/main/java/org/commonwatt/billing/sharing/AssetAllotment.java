package org.commonwatt.billing.sharing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The simple splits that Norbu (2023) compares with: the generator's output is allotted by a key, and its cost and grid income equally. */
public record AssetAllotment(Generator generator, Allotment by) implements SharingMethod {
    /** The keys. What a member cannot use of their allotment goes to the grid. */
    public enum Allotment {
        CURRENT_DEMAND,
        EQUAL,
        TOTAL_DEMAND
    }

    public AssetAllotment {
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
                                    position.site().meterId(),
                                    position.imported().milliwattHours(),
                                    Long::sum)));
        }
        return new Sharing() {
            @Override
            public List<Share> share(Positions positions) {
                long output = PlantAccount.output(positions, generator.meters());
                long[] demands = plant.demands(positions);
                long[] keys = by == Allotment.CURRENT_DEMAND
                        ? demands
                        : positions.all().stream()
                                .map(position -> position.site().meterId())
                                .mapToLong(meter -> plant.isPlant(meter) ? 0 : totals.getOrDefault(meter, 1L))
                                .toArray();
                return plant.book(positions, output, KeyRounds.allocate(Math.max(0, output), demands, keys, 0, 1));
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
