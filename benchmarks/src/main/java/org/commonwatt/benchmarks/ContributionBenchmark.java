package org.commonwatt.benchmarks;

import java.time.ZoneOffset;
import java.util.Currency;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.assets.Battery;
import org.commonwatt.assets.CycleLife;
import org.commonwatt.billing.core.settlement.Settlement;
import org.commonwatt.billing.core.settlement.Terms;
import org.commonwatt.billing.core.sharing.CommunityBattery;
import org.commonwatt.billing.core.sharing.Feeders;
import org.commonwatt.billing.core.sharing.Generator;
import org.commonwatt.billing.core.sharing.MarginalContribution;
import org.commonwatt.billing.core.sharing.Position;
import org.commonwatt.billing.core.sharing.Positions;
import org.commonwatt.billing.core.sharing.Surroundings;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Rates;
import org.jspecify.annotations.Nullable;

/** Marginal contribution over a year with a battery, from positions in memory to statements. A generated week repeats. */
final class ContributionBenchmark implements Benchmarks.Benchmark {
    private static final int WEEK = 7 * 48;
    private static final int ROUNDS = 3;
    private static final PeriodCalendar CALENDAR = new PeriodCalendar(ZoneOffset.UTC, 30);

    private static final class NoFeeders implements Feeders {
        @Override
        public List<Phase> phases(Positions positions) {
            return List.of();
        }

        @Override
        public double injectionLimitKw(
                Positions positions, int position, double wantedKw, @Nullable String withoutMember) {
            return wantedKw;
        }
    }

    @Override
    public void run(Setup setup, Report report) {
        report.atMost("Marginal contribution for 200 homes, the first time", seconds(200), 2, "s");
        double usual = median(200);
        report.note("The same, once compiled", usual, "s");
        report.atMost("Four times the homes, against that", median(800) / usual, 5, "times");
    }

    private static double median(int homes) {
        return DoubleStream.generate(() -> seconds(homes))
                .limit(ROUNDS)
                .sorted()
                .toArray()[ROUNDS / 2];
    }

    private static double seconds(int homes) {
        List<List<Position>> week = week(homes);
        MarginalContribution method = new MarginalContribution(
                new Generator(List.of("plant"), Money.of("300000"), null),
                new CommunityBattery(
                        new Battery(3.0 * homes, null, null, null, null, null, null),
                        null,
                        Money.of("90000"),
                        null,
                        List.of(new CycleLife.CyclesAtDepth(0.4, 8000), new CycleLife.CyclesAtDepth(0.8, 2000))),
                null,
                null,
                null,
                null,
                null);
        long start = System.nanoTime();
        Settlement settlement = new Settlement(
                method.start(new Surroundings(visitor -> {}, new NoFeeders())), Terms.DEFAULTS, CALENDAR);
        for (int period = 0; period < 17_520; period++) {
            settlement.add(new Positions(
                    CALENDAR.periodAt(PeriodCalendar.EARLIEST.plusSeconds(1800L * period)),
                    week.get(period % WEEK),
                    null));
        }
        Settlement.Outcome outcome = settlement.close(Currency.getInstance("GBP"));
        double seconds = (System.nanoTime() - start) / 1e9;
        if (outcome.statements().size() != homes
                || outcome.statements().values().stream()
                        .anyMatch(statement -> statement.saving().compareTo(Money.ZERO) <= 0)) {
            throw new IllegalStateException("Not every home gained: " + outcome.notes());
        }
        return seconds;
    }

    private static List<List<Position>> week(int homes) {
        Random random = new Random(2);
        Position.Priced tariff = new Position.Priced(Rates.flat(Price.of("0.3"), Price.of("0.01")));
        List<String> ids = Stream.concat(IntStream.range(0, homes).mapToObj(home -> "home" + home), Stream.of("plant"))
                .toList();
        return IntStream.range(0, WEEK)
                .mapToObj(period -> ids.stream()
                        .map(id -> new Position(
                                new Position.Site(id, id, id),
                                new Energy(id.equals("plant") ? 0 : random.nextInt(500_000)),
                                new Energy(
                                        id.equals("plant") && Math.abs(period % 48 - 24) < 12
                                                ? (long) homes * random.nextInt(1_000_000)
                                                : 0),
                                tariff,
                                Position.Cleared.NOTHING,
                                0,
                                false))
                        .toList())
                .toList();
    }
}
