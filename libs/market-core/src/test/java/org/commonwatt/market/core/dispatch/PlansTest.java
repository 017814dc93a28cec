package org.commonwatt.market.core.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.assets.Battery;
import org.commonwatt.contracts.messages.Wording;
import org.commonwatt.kernel.LoadBands;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The worked examples of each source, on the one storage model. */
class PlansTest {

    private static final Duration LONG = Duration.ofMinutes(1);
    private static final Battery PALADINS = new Battery(2, 0.82, 2.0, 1.0, 0.0, 1.0, 0.0);
    private static final double[] PALADINS_HOME = {-1.5, -0.5, 1, 2.5};

    private double hours = 1;
    private double[] importPrices = {};
    private double[] exportPrices = {0};
    private double fee;
    private double connectionKw = Double.POSITIVE_INFINITY;
    private boolean keepCharge;

    private static double[] over(int periods, double... values) {
        return IntStream.range(0, periods)
                .mapToDouble(t -> values.length == 0 ? 0 : values[Math.min(t, values.length - 1)])
                .toArray();
    }

    private Situation.Flow flow(double[] kw, double limitKw) {
        return new Situation.Flow(
                kw,
                over(kw.length, importPrices),
                over(kw.length, exportPrices),
                over(kw.length, limitKw),
                over(kw.length, limitKw));
    }

    private static Situation.Store store(Battery battery, double wearCost, int periods) {
        return new Situation.Store(battery, battery.startingKwh(), Timetable.free(periods), wearCost);
    }

    private Situation situation(double[] own, double[] community, Situation.Store... stores) {
        return new Situation(
                hours,
                Stream.of(stores)
                        .map(store ->
                                new Situation.Site(flow(own, connectionKw), over(own.length, fee), List.of(store)))
                        .toList(),
                flow(community, Double.POSITIVE_INFINITY),
                keepCharge);
    }

    private static double[] plan(Control control, Situation situation) {
        List<double[]> kw = ((Control.Plan.Schedule) control.plan(situation, LONG)).kw();
        return IntStream.range(0, situation.periods())
                .mapToDouble(t -> kw.stream().mapToDouble(store -> store[t]).sum())
                .toArray();
    }

    private static double[] plus(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(t -> one[t] + other[t])
                .toArray();
    }

    private double cost(double[] kw) {
        return IntStream.range(0, kw.length)
                .mapToDouble(t -> hours * kw[t] * over(kw.length, kw[t] > 0 ? importPrices : exportPrices)[t])
                .sum();
    }

    /** Steps of 0.1 kW may miss the optimum by a quarter of their square. */
    @Test
    void paladinsHomeIsFlattenedAloneOrCentrally() {
        for (Control control : List.of(new LocalFlattening(), new CentralFlattening())) {
            double[] flow = plus(
                    PALADINS_HOME, plan(control, situation(PALADINS_HOME, PALADINS_HOME, store(PALADINS, 0.03, 4))));

            assertThat(Arrays.stream(flow).map(kw -> kw * kw).average().orElseThrow())
                    .isBetween(0.57365 - 1e-6, 0.57365 + 0.1 * 0.1 / 4);
        }
    }

    @ParameterizedTest
    @CsvSource({"0,0.46972,-2", "0.4,0.55772,-1.6"})
    void paladinsHomeAtLeastCostWithAndWithoutAReserve(double floorKwh, double expected, double lastKw) {
        importPrices = new double[] {0.12, 0.12, 0.16, 0.25};
        exportPrices = new double[] {0.046};
        Situation.Store store = store(PALADINS, 0.03, 4);
        Arrays.fill(store.timetable().floorKwh(), 2, 4, floorKwh);

        double[] kw = plan(new HouseholdCost(), situation(PALADINS_HOME, PALADINS_HOME, store));

        assertThat(kw).containsExactly(new double[] {0.82, 0.82, 0.36, lastKw}, within(1e-6));
        assertThat(cost(plus(PALADINS_HOME, kw))
                        + 0.03 * Arrays.stream(kw).map(Math::abs).sum())
                .isCloseTo(expected, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 150})
    void aFullBatteryDoesNotBurnSurplusByChargingAndDischargingAtOnce(int batteries) {
        Situation.Store[] full = Stream.generate(() -> store(new Battery(2, 0.82, 2.0, 0.9, 0.0, 1.0, 1.0), 0, 1))
                .limit(batteries)
                .toArray(Situation.Store[]::new);

        assertThat(plan(new CentralFlattening(), situation(new double[] {-2}, new double[] {-2 * batteries}, full)))
                .containsExactly(new double[] {0}, within(1e-6));
    }

    @Test
    void longsFirstStage() {
        hours = 0.5;
        importPrices = new double[] {15};
        exportPrices = new double[] {5};
        double[] net = {-3, -2, 1, 4};

        double[] kw = plan(
                new TwoStage(null), situation(net, net, store(new Battery(4, 4.0, null, 0.9, 0.2, 0.8, null), 0, 4)));

        assertThat(Arrays.copyOf(kw, 2)).containsExactly(new double[] {3, 2}, within(1e-6));
        assertThat(cost(plus(net, kw))).isCloseTo(7.125, within(1e-6));
    }

    /** Herenčić's A charges 2.5 kWh and then discharges 2.25625, of which B takes what A does not need. */
    @Test
    void coordinatedDispatch() {
        hours = 0.5;
        fee = 0.03616;
        importPrices = new double[] {0.13786 - fee};
        exportPrices = new double[] {0.0558};
        Situation.Store store = store(new Battery(5, 5.0, null, 0.95, 0.0, 1.0, 0.0), 0, 2);

        assertThat(plan(new Coordinated(null), situation(new double[] {-8, 2}, new double[] {-6, 6}, store)))
                .containsExactly(new double[] {5, -4.5125}, within(1e-6));
    }

    @Test
    void limitsOnTheTransformerAndOnAConnectionComeBeforeCost() {
        importPrices = new double[] {0.1, 0.3};
        Situation.Store store = store(new Battery(10, 10.0, null, 1.0, 0.0, 1.0, 0.0), 0, 2);
        double[] own = {1, 9};

        assertThat(plan(new Coordinated(7.0), situation(own, new double[] {3, 9}, store)))
                .containsExactly(new double[] {4, -4}, within(1e-6));
        connectionKw = 6;
        assertThat(plan(new HouseholdCost(), situation(own, own, store)))
                .containsExactly(new double[] {5, -5}, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"5,10", "7.5,15"})
    void reijndersSteering(double capacityKwh, double kw) {
        hours = 0.25;
        double[] load = {10, 10, 40, 40};

        assertThat(plan(
                        new BandedSteering(LoadBands.PILOT),
                        situation(load, load, store(new Battery(capacityKwh, 20.0, null, 1.0, 0.0, 1.0, 0.0), 0, 4))))
                .containsExactly(new double[] {kw, kw, -kw, -kw}, within(1e-6));
    }

    @Test
    void steeringIdlesWhereLossesCostMoreThanFlatteningGains() {
        hours = 0.25;
        double[] load = {10, 15};

        assertThat(plan(
                        new BandedSteering(LoadBands.PILOT),
                        situation(load, load, store(new Battery(5, 20.0, null, Math.sqrt(0.8), 0.0, 1.0, 0.0), 0, 2))))
                .containsExactly(new double[] {0, 0}, within(1e-6));
    }

    @Test
    void aCarChargesInTheCheapestHoursThatItIsHomeAndOnlyAsFarAsItCan() {
        importPrices = new double[] {0.3, 0.1, 0.2, 0.01, 0.4};
        Battery car = new Battery(40, 4.0, 0.0, 1.0, 0.1, 1.0, 0.1);
        double[] nothing = new double[5];

        for (double target : new double[] {9.22, 40}) {
            var timetable = new Timetable(
                    new boolean[] {true, true, true, false, true},
                    new double[] {0, 0, 0, 5.22, 0},
                    new double[] {0, 0, target, 0, 0});
            assertThat(plan(
                            new HouseholdCost(),
                            situation(nothing, nothing, new Situation.Store(car, 4, timetable, 0))))
                    .containsExactly(
                            target < 40 ? new double[] {0, 4, 1.22, 0, 0} : new double[] {4, 4, 4, 0, 0}, within(1e-6));
        }
    }

    @Test
    void keepsItsChargeAtTheEndIfAsked() {
        importPrices = new double[] {0.3, 0.1};
        Situation.Store half = store(new Battery(4, 9.0, null, 1.0, 0.0, 1.0, 0.5), 0, 2);
        double[] load = {3, 3};
        assertThat(plan(new HouseholdCost(), situation(load, load, half)))
                .containsExactly(new double[] {-2, 0}, within(1e-6));

        keepCharge = true;

        assertThat(plan(new HouseholdCost(), situation(load, load, half)))
                .containsExactly(new double[] {-2, 2}, within(1e-6));
    }

    /** Against trying every schedule of whole steps of charge, which the plan may only beat. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void negativePricesAndExportAboveImportAreMetExactly(int seed) {
        var random = new Random(seed);
        importPrices = random.doubles(5, -0.2, 0.3).toArray();
        exportPrices = random.doubles(5, -0.2, 0.3).toArray();
        double[] net = random.doubles(5, -2, 2).toArray();
        Battery battery = new Battery(2, 9.0, null, 0.8, 0.0, 1.0, 0.5);
        double best = IntStream.range(0, 59_049)
                .mapToDouble(schedule -> cost(IntStream.range(0, 5)
                        .mapToDouble(t -> net[t]
                                - battery.outputBetween(
                                        t == 0 ? 1 : schedule / (int) Math.pow(9, t - 1) % 9 / 4.0,
                                        schedule / (int) Math.pow(9, t) % 9 / 4.0))
                        .toArray()))
                .min()
                .orElseThrow();

        double[] kw = plan(new HouseholdCost(), situation(net, net, store(battery, 0, 5)));

        double stored = 1;
        for (double power : kw) {
            stored = battery.storedAfter(stored, -power);
            assertThat(stored).isBetween(-1e-5, 2 + 1e-5);
        }
        assertThat(cost(plus(net, kw))).isBetween(best - 0.05, best + 1e-3);
    }

    @Test
    void fallsBackToTheRuleAndSaysSoWhenTimeRunsOut() {
        assertThat(new HouseholdCost()
                        .plan(situation(PALADINS_HOME, PALADINS_HOME, store(PALADINS, 0, 4)), Duration.ZERO))
                .isInstanceOfSatisfying(
                        Control.Plan.ByRule.class,
                        rule -> assertThat(Wording.ENGLISH.of(rule.reason())).contains("time limit"));
    }
}
