package org.commonwatt.market.core.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.commonwatt.assets.Battery;
import org.commonwatt.contracts.prices.DailyHours;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.market.core.assets.Asset;
import org.commonwatt.market.core.assets.Driving;
import org.commonwatt.market.core.assets.Sample;
import org.commonwatt.market.core.assets.Storage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DispatcherTest {
    private static final Instant MIDNIGHT = Instant.parse("2024-05-06T00:00:00Z");
    private static final PeriodRange DAY = new PeriodRange(MIDNIGHT, Duration.ofHours(1), 24);

    private static Unit unit(String id, int meter, Battery battery, Driving driving, boolean shared, Sample sample) {
        Storage storage = new Storage(battery, driving, shared, null, null, null, null, null);
        return new Unit(
                new Asset(id, "m" + meter, null, null, storage, null, null), meter, battery.startingKwh(), sample);
    }

    private static Unit car(Sample sample) {
        return unit(
                "car",
                0,
                new Battery(40, 4.0, null, 1.0, 0.0, 1.0, 0.25),
                new Driving(new DailyHours("08:00", "18:00"), null, 6.0, 0.5, null),
                false,
                sample);
    }

    private static Battery ideal(double capacityKwh, double charge) {
        return new Battery(capacityKwh, capacityKwh, null, 1.0, 0.0, 1.0, charge);
    }

    /** No load, and energy that is cheap from 04:00 to 07:00. */
    private static Prospect quietDay(double reserveKwhAtNoon) {
        double[] unlimited =
                DoubleStream.generate(() -> Double.POSITIVE_INFINITY).limit(24).toArray();
        Situation.Flow flow = new Situation.Flow(
                new double[24],
                IntStream.range(0, 24)
                        .mapToDouble(t -> t >= 4 && t < 7 ? 0.1 + t * 0.001 : 0.3)
                        .toArray(),
                new double[24],
                unlimited,
                unlimited);
        return new Prospect() {
            @Override
            public PeriodRange range() {
                return DAY;
            }

            @Override
            public Situation.Site site(int meter, List<Situation.Store> stores) {
                return new Situation.Site(flow, new double[24], stores);
            }

            @Override
            public Situation.Flow community() {
                return flow;
            }

            @Override
            public double reserveKwh(int meter, SettlementPeriod period) {
                return DAY.indexOf(period.start()) == 12 ? reserveKwhAtNoon : 0;
            }
        };
    }

    private static List<SetPoint> run(Control control, Prospect prospect, int hours, double[] meterKw, Unit... units) {
        Dispatcher dispatcher =
                new Dispatcher(List.of(units), new DispatchSettings(control, false, null), ZoneOffset.UTC);
        assertThat(dispatcher.plan(prospect)).isFalse();
        return IntStream.range(0, hours)
                .mapToObj(DAY::get)
                .flatMap(period -> dispatcher.commit(period, dispatcher.intend(period, meterKw), Map.of()).stream())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"-6,2,2,4", "-9,2,2.6,5.2", "1,2,0.6,1.2", "-6,3.185,1,4"})
    void longsSecondStage(double netKw, double firstKwh, double firstKw, double secondKw) {
        Battery first = new Battery(4, 4.0, null, 0.9, 0.2, 0.8, null);
        Battery second = new Battery(8, 8.0, null, 0.9, 0.2, 0.8, null);

        assertThat(SetPoint.follow(netKw / 12, 0.15 * 4, 0.65 * 4, first, firstKwh, 1 / 60.0))
                .isCloseTo(firstKw, within(1e-9));
        assertThat(SetPoint.follow(netKw / 12, 0.15 * 8, 0.65 * 8, second, 4, 1 / 60.0))
                .isCloseTo(secondKw, within(1e-9));
    }

    @Test
    void byTheRuleAHomeServesItselfAndTheCommunitysBatteryTakesWhatIsLeft() {
        List<SetPoint> points = run(
                new RuleControl(),
                quietDay(0),
                1,
                new double[] {-5, 1, 0},
                unit("shared", 2, ideal(10, 0), null, true, null),
                unit("own", 0, ideal(2, 0), null, false, null));

        assertThat(points)
                .extracting(SetPoint::assetId, SetPoint::mode, SetPoint::kw)
                .containsExactly(
                        tuple("own", SetPoint.Mode.SELF_CONSUMPTION, 2.0), tuple("shared", SetPoint.Mode.BAND, 2.0));
    }

    @Test
    void aCarWithNoPlanChargesAtOnceLeavesReadyAndComesBackWithLess() {
        List<SetPoint> points = run(new RuleControl(), quietDay(0), 18, new double[1], car(null));

        assertThat(points.subList(0, 4)).extracting(SetPoint::kw).containsExactly(4.0, 4.0, 2.0, 0.0);
        assertThat(points.subList(8, 18)).allMatch(point -> point.mode() == SetPoint.Mode.AWAY && point.kw() == 0);
        assertThat(points.get(17).storedKwhAtEnd()).isEqualTo(14);
    }

    @Test
    void aPlannedCarWaitsForCheapHours() {
        assertThat(run(new HouseholdCost(), quietDay(0), 8, new double[1], car(null)))
                .extracting(SetPoint::kw)
                .containsExactly(0.0, 0.0, 0.0, 0.0, 4.0, 4.0, 2.0, 0.0);
    }

    @Test
    void aCarThatSaysItLeavesEarlyIsReadyByThen() {
        Sample early = new Sample("car", MIDNIGHT, 10.0, null, true, MIDNIGHT.plus(Duration.ofHours(3)), 22.0);

        List<SetPoint> points = run(new HouseholdCost(), quietDay(0), 4, new double[1], car(early));

        assertThat(points).extracting(SetPoint::kw).containsExactly(4.0, 4.0, 4.0, 0.0);
        assertThat(points.get(3).mode()).isEqualTo(SetPoint.Mode.AWAY);
    }

    @Test
    void evenTheRuleHoldsWhatAReserveContractMayCallFor() {
        List<SetPoint> points = run(
                new RuleControl(), quietDay(3), 14, new double[] {1}, unit("own", 0, ideal(4, 1), null, false, null));

        assertThat(points.get(10).storedKwhAtEnd()).isZero();
        assertThat(points.get(11).storedKwhAtEnd()).isEqualTo(3);
        assertThat(points.get(13).kw()).isEqualTo(-1);
    }

    @Test
    void aCarChargesOnComingHomeThoughItNextLeavesAfterThePlanEnds() {
        assertThat(run(new RuleControl(), quietDay(0), 21, new double[1], car(null))
                        .subList(18, 21))
                .extracting(SetPoint::kw)
                .containsExactly(4.0, 2.0, 0.0);
    }

    @Test
    void aCarThatIsHomeEarlyIsHeardOnWhatItNeeds() {
        Sample early = new Sample("car", MIDNIGHT.minus(Duration.ofHours(7)), 10.0, null, true, null, 31.0);

        assertThat(run(new HouseholdCost(), quietDay(0), 8, new double[1], car(early))
                        .get(7)
                        .storedKwhAtEnd())
                .isEqualTo(31);
    }

    @Test
    void theReserveIsHeldByABatteryInServiceAndNotByACarThatIsAway() {
        Battery battery = ideal(4, 0);
        Unit car = unit(
                "car", 0, battery, new Driving(new DailyHours("08:00", "18:00"), null, 1.0, null, true), false, null);
        Storage storage = new Storage(battery, null, null, null, null, null, null, null);
        Unit retired = new Unit(new Asset("old", "m0", null, DAY.startOf(2), storage, null, null), 0, 0, null);

        for (Unit other : List.of(car, retired)) {
            assertThat(run(
                            new RuleControl(),
                            quietDay(3),
                            12,
                            new double[1],
                            other,
                            unit("own", 0, battery, null, false, null)))
                    .filteredOn(point -> point.assetId().equals("own"))
                    .last()
                    .returns(3.0, SetPoint::storedKwhAtEnd);
        }
    }

    @ParameterizedTest
    @CsvSource({"-2.5,-1,-1.5", "-6.5,-2.5,-4"})
    void theNetworkGetsWhatIsSpareBeforeWhatIsHeldInReserve(double askedKw, double holderKw, double otherKw) {
        Dispatcher dispatcher = new Dispatcher(
                List.of(
                        unit("holder", 0, ideal(4, 1), null, false, null),
                        unit("other", 0, ideal(4, 1), null, false, null)),
                DispatchSettings.DEFAULTS,
                ZoneOffset.UTC);
        dispatcher.plan(quietDay(3));
        SettlementPeriod beforeNoon = DAY.get(11);

        assertThat(dispatcher.commit(beforeNoon, dispatcher.intend(beforeNoon, new double[1]), Map.of(0, askedKw)))
                .extracting(SetPoint::kw)
                .containsExactly(holderKw, otherKw);
    }

    /** The day's set-points raise the charge from 6 by 0.125 an hour. What those before them did is only in that 6. */
    @ParameterizedTest
    @CsvSource({"90,2.1875", "1440,5", "1800,9"})
    void aSampleIsMovedOnByTheSetPointsOnlyIfTheyReachBackToIt(int minutesOld, double expectedKwh) {
        List<SetPoint> day = IntStream.range(0, 24)
                .mapToObj(t -> new SetPoint(
                        "own",
                        DAY.startOf(t),
                        SetPoint.Mode.FIXED,
                        0.125,
                        0.125,
                        0.125,
                        0,
                        0,
                        6 + t / 8.0,
                        6 + (t + 1) / 8.0,
                        null))
                .toList();
        Sample sample = new Sample("own", DAY.end().minus(Duration.ofMinutes(minutesOld)), 2.0, null, null, null, null);

        assertThat(Unit.estimateKwh(ideal(10, 0), sample, day, DAY.length())).isEqualTo(expectedKwh);
    }
}
