package org.commonwatt.market.studies;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.commonwatt.assets.Battery;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.Ratio;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.market.auctions.results.Regime;
import org.commonwatt.market.core.assets.Asset;
import org.commonwatt.market.core.assets.Driving;
import org.commonwatt.market.core.assets.Storage;
import org.commonwatt.market.core.clearing.ClearedPeriod;
import org.commonwatt.market.core.clearing.MarketSession;
import org.commonwatt.market.core.dispatch.DispatchSettings;
import org.commonwatt.market.core.dispatch.Dispatcher;
import org.commonwatt.market.core.dispatch.Unit;
import org.commonwatt.platform.jobs.JobHandler;
import org.commonwatt.platform.jobs.RunningJob;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Finds by bisection how much more the networks take, with the check that clears the auctions. */
@Component
class HostingJob implements JobHandler<HostingJob.Input> {
    /** The amount is found to one part in so many of the most. */
    private static final int GRAIN = 128;
    /** In each period, cars give up charging by so many parts. */
    private static final int CAR_GRAIN = 16;

    /** Exactly one of {@code generator} and {@code car}. */
    record Input(
            PeriodRange range,
            @Nullable Output generator,
            @Nullable Storage car,
            double most,
            double maxCurtailedShare,
            int everyDays) {}

    record HostingTrial(
            @Schema(description = "More kW of generation, or cars.")
            double added,

            double curtailedKwh,

            @Schema(description = "Of all generation, or of the added cars' charging. Null if there is none.") @Nullable
            Double curtailedShare,

            @Schema(description = "Periods that no remedy cures, whatever is added or given up.")
            int unremediedPeriods) {}

    record HostingStudy(
            Instant from,
            Instant to,
            long missingReadings,
            @Schema(allowableValues = {"kW", "cars"}) String unit,

            @Schema(description = "The most that was found to keep within the share. Null if that is passed already.")
            @Nullable
            Double capacity,

            @Schema(description = "Whether even the most that was tried keeps within it.")
            boolean atLimit,

            List<HostingTrial> trials) {}

    private final PastLoader loader;

    HostingJob(PastLoader loader) {
        this.loader = loader;
    }

    @Override
    public String kind() {
        return "hosting-study";
    }

    @Override
    public Class<Input> inputType() {
        return Input.class;
    }

    @Override
    public HostingStudy run(RunningJob job, Input input) {
        Past past = loader.read(job.community(), input.range());
        past.requireNetwork();
        int grain = input.car() == null ? GRAIN : (int) input.most();
        int parts = 2 + Integer.SIZE - Integer.numberOfLeadingZeros(grain);
        double[] kwhEach = input.generator() != null
                ? input.generator().kwhPerKw(past)
                : charging(past, requireNonNull(input.car()));
        SortedMap<Integer, HostingTrial> trials = new TreeMap<>();
        IntPredicate fits = step -> {
            DoubleConsumer progress = job.part(trials.size(), parts);
            HostingTrial trial = input.car() == null
                    ? withGeneration(past, input, kwhEach, input.most() * step / grain, progress)
                    : withCars(past, input, kwhEach, step, progress);
            trials.put(step, trial);
            return requireNonNullElse(trial.curtailedShare(), 0.0) <= input.maxCurtailedShare();
        };
        int fitting = fits.test(0) ? 0 : -1;
        // The most is tried last, since it is the slowest to cure.
        for (int failing = grain + 1; fitting >= 0 && failing - fitting > 1; ) {
            int middle = (fitting + failing) / 2;
            if (fits.test(middle)) {
                fitting = middle;
            } else {
                failing = middle;
            }
        }
        return new HostingStudy(
                past.range.start(),
                past.range.end(),
                past.missingReadings(),
                input.car() == null ? "kW" : "cars",
                fitting < 0 ? null : input.most() * fitting / grain,
                fitting == grain,
                List.copyOf(trials.values()));
    }

    /** It is spread equally over the members' meters. */
    private static HostingTrial withGeneration(
            Past past, Input input, double[] kwhPerKw, double kw, DoubleConsumer progress) {
        MarketSession session = past.session();
        List<Integer> members = past.members();
        double made = 0;
        double curtailed = 0;
        int unremedied = 0;
        for (int t : sample(past, input)) {
            double[] added = new double[past.meters.size()];
            for (int meter : members) {
                added[meter] = Double.isNaN(past.net(meter, t)) || !past.isMember(meter, t)
                        ? 0
                        : -kwhPerKw[t] * kw / members.size();
                made += past.generation(meter, t) - added[meter];
            }
            ClearedPeriod cleared = clear(session, past, t, meter -> added[meter]);
            double capped = cleared.networks().stream()
                    .flatMap(report -> report.actions().stream())
                    .filter(action -> !action.kind().isCall())
                    .mapToDouble(cap -> Math.max(0, cap.changeMwh() / 1e6))
                    .sum();
            boolean holds = holds(cleared);
            // Where no remedy holds, or the power flow diverges, none of what was added can be taken.
            curtailed += holds ? capped : Math.max(capped, -Arrays.stream(added).sum());
            unremedied += holds ? 0 : 1;
            progress.accept(t / (double) past.range.count());
        }
        return new HostingTrial(kw, curtailed, Ratio.of(curtailed, made), unremedied);
    }

    /** They go to the members in turn, in a fixed random order. The remedy cuts no demand, so all cars give way by the same fraction until the limits hold. */
    private static HostingTrial withCars(
            Past past, Input input, double[] kwhPerCar, int cars, DoubleConsumer progress) {
        MarketSession session = past.session();
        List<Integer> homes = new ArrayList<>(past.members());
        Collections.shuffle(homes, new Random(1));
        int[] carsAt = new int[past.meters.size()];
        IntStream.range(0, cars).forEach(car -> carsAt[homes.get(car % homes.size())]++);
        double wanted = 0;
        double curtailed = 0;
        int unremedied = 0;
        for (int t : sample(past, input)) {
            IntPredicate holdsAt =
                    parts -> holds(clear(session, past, t, meter -> carsAt[meter] * kwhPerCar[t] * parts / CAR_GRAIN));
            int kept = kwhPerCar[t] == 0 || cars == 0 || holdsAt.test(CAR_GRAIN) ? CAR_GRAIN : 0;
            for (int more = CAR_GRAIN / 2; kept < CAR_GRAIN && more > 0; more /= 2) {
                kept += holdsAt.test(kept + more) ? more : 0;
            }
            unremedied += kept == 0 && !holdsAt.test(0) ? 1 : 0;
            double kwh = kwhPerCar[t]
                    * homes.stream()
                            .filter(meter -> !Double.isNaN(past.net(meter, t)))
                            .mapToInt(meter -> carsAt[meter])
                            .sum();
            wanted += kwh;
            curtailed += kwh * (CAR_GRAIN - kept) / CAR_GRAIN;
            progress.accept(t / (double) past.range.count());
        }
        return new HostingTrial(cars, curtailed, Ratio.of(curtailed, wanted), unremedied);
    }

    /** Of one car that charges as soon as it is home. */
    private static double[] charging(Past past, Storage car) {
        Battery battery = car.battery();
        Driving driving = requireNonNull(car.driving());
        // It begins as it would come home, so that its first charge is an ordinary one.
        double storedKwh = Math.max(
                battery.leastKwh(), Math.min(battery.mostKwh(), driving.departureKwh(battery)) - driving.tripKwh());
        Dispatcher dispatcher = new Dispatcher(
                List.of(new Unit(new Asset("car", "home", null, null, car, null, null), 0, storedKwh, null)),
                DispatchSettings.DEFAULTS,
                past.community.timeZone());
        dispatcher.keepToRule(past.range);
        double[] kwh = new double[past.range.count()];
        for (int t = 0; t < kwh.length; t++) {
            SettlementPeriod period = past.range.get(t);
            kwh[t] = past.hours
                    * dispatcher
                            .commit(period, dispatcher.intend(period, new double[1]), Map.of())
                            .get(0)
                            .kw();
        }
        return kwh;
    }

    private static int[] sample(Past past, Input input) {
        int day = past.community.calendar().periodsIn(1);
        return IntStream.range(0, past.range.count())
                .filter(t -> t / day % input.everyDays() == 0)
                .toArray();
    }

    private static ClearedPeriod clear(MarketSession session, Past past, int period, IntToDoubleFunction addedKwh) {
        return session.clear(
                past.range.get(period),
                List.of(),
                meter -> Double.isNaN(past.net(meter, period))
                        ? OptionalLong.empty()
                        : OptionalLong.of(Math.round(1e6 * (past.net(meter, period) + addedKwh.applyAsDouble(meter)))));
    }

    private static boolean holds(ClearedPeriod cleared) {
        return cleared.networks().stream()
                .map(report -> Regime.of(report.verdict()))
                .allMatch(regime -> regime == Regime.GREEN || regime == Regime.YELLOW);
    }
}
