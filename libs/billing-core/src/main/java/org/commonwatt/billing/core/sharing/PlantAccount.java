package org.commonwatt.billing.core.sharing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Value;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.GridPrices;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.Price;

/** What the community's plant gave each member over a run, and what it traded with the grid. */
final class PlantAccount {
    private static final double HOURS_A_YEAR = 365 * 24;

    /** One member's figures. Money is at the prices that they avoid. */
    static final class Stake {
        private long periods;
        private long latestPeriod = -1;
        private double baseline;
        private double received;

        double baseline() {
            return baseline;
        }

        double received() {
            return received;
        }

        long periods() {
            return periods;
        }
    }

    private final Set<String> meters;
    private final Map<String, Stake> stakes = new HashMap<>();
    private long periods;
    private double hours;
    private Money gridIncome = Money.ZERO;

    PlantAccount(Set<String> meters) {
        this.meters = meters;
    }

    boolean isPlant(String meterId) {
        return meters.contains(meterId);
    }

    /** Each position's import, and none for the plant's own. */
    long[] demands(Positions positions) {
        return positions.each(position -> isPlant(position.site().meterId()) ? Energy.ZERO : position.imported());
    }

    /** The place of the first of the plant's meters, or -1 in a period when none has a holder. */
    int place(Positions positions) {
        return IntStream.range(0, positions.all().size())
                .filter(i -> isPlant(positions.all().get(i).site().meterId()))
                .findFirst()
                .orElse(-1);
    }

    /** What these meters fed in, less what they drew, in milliwatt-hours. */
    static long output(Positions positions, Collection<String> meters) {
        return positions.all().stream()
                .filter(position -> meters.contains(position.site().meterId()))
                .mapToLong(position -> position.exported().milliwattHours()
                        - position.imported().milliwattHours())
                .sum();
    }

    /** Notes a period in which members were given these parts of the output. The rest is traded at the plant's own tariff. */
    List<Share> book(Positions positions, long output, long[] given) {
        hours += place(positions) < 0 ? 0 : positions.hours();
        periods++;
        for (int i = 0; i < given.length; i++) {
            Position position = positions.all().get(i);
            if (!isPlant(position.site().meterId())) {
                Stake stake = stakes.computeIfAbsent(position.site().memberId(), id -> new Stake());
                double perMwh = position.tariff().avoidedPerKwh() / 1e6;
                stake.periods += stake.latestPeriod == periods ? 0 : 1;
                stake.latestPeriod = periods;
                stake.baseline += perMwh * position.imported().milliwattHours();
                stake.received += perMwh * given[i];
            }
        }
        long left = output - Arrays.stream(given).sum();
        if (left != 0) {
            GridPrices grid = positions.all().get(place(positions)).grid();
            gridIncome = gridIncome.plus((left > 0 ? grid.exportPrice() : grid.importPrice()).timesMwh(left));
        }
        List<Share> shares = new ArrayList<>();
        Matching.add(shares, given, LineKind.ASSET_ENERGY, Price.ZERO);
        return shares;
    }

    SortedMap<String, Stake> stakes() {
        return new TreeMap<>(stakes);
    }

    /** In order of member. Someone who was there for half the time counts half. */
    double[] equalParts() {
        double all = stakes.values().stream().mapToDouble(Stake::periods).sum();
        return stakes().values().stream()
                .mapToDouble(stake -> stake.periods() / all)
                .toArray();
    }

    double years() {
        return hours / HOURS_A_YEAR;
    }

    double gridIncome() {
        return gridIncome.amount().doubleValue();
    }

    /** Lines that split an amount by these parts, in order of member. */
    Stream<Closing.Adjustment> split(LineKind kind, double amount, double[] parts) {
        List<String> members = List.copyOf(stakes().keySet());
        return IntStream.range(0, parts.length)
                .mapToObj(i -> new Closing.Adjustment(
                        members.get(i),
                        kind,
                        Money.approximately(amount * parts[i]),
                        basisOf(kind, Figure.of(100 * parts[i], 4), Figure.of(Math.abs(amount), 2))));
    }

    private static Message basisOf(LineKind kind, Value percent, Value whole) {
        return switch (kind) {
            case ASSET_COST ->
                Message.of("bill.basis.part-of-depreciation")
                        .with("percent", percent)
                        .with("whole", whole);
            case ASSET_EXPORT ->
                Message.of("bill.basis.part-of-grid-balance")
                        .with("percent", percent)
                        .with("whole", whole);
            case NETWORK_SURCHARGE ->
                Message.of("bill.basis.part-of-curtailment")
                        .with("percent", percent)
                        .with("whole", whole);
            default -> throw new IllegalArgumentException(kind + " is not split among the members");
        };
    }
}
