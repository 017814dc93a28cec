package org.commonwatt.metering.intake;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.metering.core.series.Grade;
import org.commonwatt.metering.core.series.Interval;
import org.commonwatt.metering.core.series.Series;

/** The values of one cumulative register in an upload, and the energy between them. No step is ever negative. */
public final class RegisterLog {
    private static final long LONGEST_STEP_SECONDS = Duration.ofDays(400).toSeconds();
    private static final long SHORTEST_GAP_SECONDS = Duration.ofMinutes(15).toSeconds();

    /** How many values ahead to look for the register to come back, which shows a misreading. */
    private static final int LOOK_AHEAD = 3;

    /** A rise must be this many times the usual rate, and this large, to be no consumption. */
    private static final int LEAP_FACTOR = 50;

    private static final long LEAST_LEAP_MWH = 50_000_000;

    /** Where a value came from, if it is from an earlier upload. */
    public static final long EARLIER_UPLOAD = -1;

    /** Which register it is. */
    public record Name(Series series, String register) {}

    /** {@code at} is in seconds of the epoch. */
    public record Value(long at, long milliwattHours, String device, long origin) {}

    /** Hears what the values amount to. */
    interface Listener {
        void step(Value from, Value to, Interval energy);

        void misread(Value value, String reason);

        void repeated(boolean differs);

        void restarted(Value before, Value after);
    }

    private final List<Value> values = new ArrayList<>();
    private final long rollOver;

    RegisterLog(long rollOver) {
        this.rollOver = rollOver;
    }

    /** In milliwatt-hours; 0 if not known. */
    public long rollOver() {
        return rollOver;
    }

    void add(Value value) {
        // Values share one copy of their device's number.
        boolean sameDevice = !values.isEmpty() && last().device().equals(value.device());
        values.add(sameDevice ? new Value(value.at(), value.milliwattHours(), last().device(), value.origin()) : value);
    }

    /** Puts the values in order of time, keeping the last of each repeat. Call it before all that follows. */
    void sort(Listener listener) {
        if (first().at() > last().at()) {
            // At an exchange two values share an instant, and their order must survive.
            reverseRunsOfEqualTime();
        }
        values.sort(Comparator.comparingLong(Value::at));
        int kept = 0;
        for (Value value : values) {
            if (kept > 0
                    && values.get(kept - 1).at() == value.at()
                    && values.get(kept - 1).device().equals(value.device())) {
                listener.repeated(values.get(--kept).milliwattHours() != value.milliwattHours());
            }
            values.set(kept++, value);
        }
        values.subList(kept, values.size()).clear();
    }

    /** When it has a value that is no misreading. */
    NavigableSet<Long> soundInstants() {
        Value from = first();
        NavigableSet<Long> instants = new TreeSet<>(Set.of(from.at()));
        for (int i = 1; i < values.size(); i++) {
            if (!values.get(i).device().equals(from.device()) || !isMisread(from, values, i)) {
                from = values.get(i);
                instants.add(from.at());
            }
        }
        return instants;
    }

    /** Steps run across these instants instead of ending at them. The first and last value stay. */
    void skip(Predicate<Long> instants) {
        if (values.size() > 2) {
            values.subList(1, values.size() - 1).removeIf(value -> instants.test(value.at()));
        }
    }

    public Value first() {
        return values.get(0);
    }

    public Value last() {
        return values.get(values.size() - 1);
    }

    /** Walks from the value of an earlier upload before these, if any, to one after them. */
    void walk(Optional<Value> before, Optional<Value> after, Listener listener) {
        List<Value> all = Stream.of(before.stream(), values.stream(), after.stream())
                .flatMap(part -> part)
                .toList();
        long usualSeconds = usualSeconds(all);
        double[] rates = rates(all);
        // The rate that nine steps in ten stay under, so that no misreading sets it.
        double fastest = rates.length == 0 ? 0 : rates[rates.length * 9 / 10];
        double usualRate = rates.length < 2 ? 0 : rates[(rates.length - 1) / 2];
        Value from = all.get(0);
        for (int i = 1; i < all.size(); i++) {
            Value to = all.get(i);
            long seconds = to.at() - from.at();
            if (!to.device().equals(from.device())) {
                if (seconds > 0) {
                    listener.restarted(from, to);
                }
            } else if (isMisread(from, all, i)) {
                listener.misread(
                        to,
                        "the register jumps to "
                                + BigDecimal.valueOf(to.milliwattHours(), 6)
                                        .stripTrailingZeros()
                                        .toPlainString() + " kWh and back");
                continue;
            } else {
                OptionalLong energy = to.milliwattHours() >= from.milliwattHours()
                        ? OptionalLong.of(to.milliwattHours() - from.milliwattHours())
                        : rolledOver(from, to, fastest);
                if (energy.isEmpty() || leapsFromNothing(from, to, usualRate)) {
                    listener.restarted(from, to);
                } else if (seconds <= LONGEST_STEP_SECONDS) {
                    boolean gap = seconds >= SHORTEST_GAP_SECONDS && 2 * seconds > 3 * usualSeconds;
                    listener.step(
                            from,
                            to,
                            new Interval(from.at(), to.at(), energy.getAsLong(), gap ? Grade.SCALED : Grade.ACTUAL));
                }
            }
            from = to;
        }
    }

    /** A dip after which the register is back where it was, or a spike after which it is back below. */
    private static boolean isMisread(Value from, List<Value> all, int index) {
        Value value = all.get(index);
        long[] following = all.subList(index + 1, Math.min(all.size(), index + 1 + LOOK_AHEAD)).stream()
                .takeWhile(next -> next.device().equals(value.device()))
                .mapToLong(Value::milliwattHours)
                .toArray();
        if (value.milliwattHours() < from.milliwattHours()) {
            return Arrays.stream(following).anyMatch(next -> next >= from.milliwattHours());
        }
        // If the register passes this value again at once, it was the next one that dipped.
        return following.length > 0
                && following[0] >= from.milliwattHours()
                && Arrays.stream(following).limit(2).allMatch(next -> next < value.milliwattHours());
    }

    /** A register that was read as about zero and then shows its real count again. */
    private static boolean leapsFromNothing(Value from, Value to, double usualRate) {
        return from.milliwattHours() < to.milliwattHours() / 100
                && to.milliwattHours() > Math.max(LEAST_LEAP_MWH, LEAP_FACTOR * usualRate * (to.at() - from.at()));
    }

    /** A fall is a roll-over only if going round the dial makes a believable step. Otherwise the meter was changed or reset. */
    private OptionalLong rolledOver(Value from, Value to, double fastestRate) {
        long dial = rollOver > 0
                ? rollOver
                : BigDecimal.TEN
                        .pow(Long.toString(from.milliwattHours()).length())
                        .longValueExact();
        long step = dial - from.milliwattHours() + to.milliwattHours();
        double believable = Math.max(
                dial / (rollOver > 0 ? 10.0 : 10_000.0),
                Math.min(dial / 10.0, 10 * fastestRate * (to.at() - from.at())));
        return step >= 0 && step <= believable ? OptionalLong.of(step) : OptionalLong.empty();
    }

    /** The lower median of the time between values. */
    private static long usualSeconds(List<Value> all) {
        long[] steps = IntStream.range(1, all.size())
                .mapToLong(i -> all.get(i).at() - all.get(i - 1).at())
                .filter(step -> step > 0)
                .sorted()
                .toArray();
        return steps.length == 0 ? 0 : steps[(steps.length - 1) / 2];
    }

    /** Of every rise, in milliwatt-hours a second, slowest first. */
    private static double[] rates(List<Value> all) {
        return IntStream.range(1, all.size())
                .mapToDouble(i -> (all.get(i).milliwattHours() - all.get(i - 1).milliwattHours())
                        / (double) (all.get(i).at() - all.get(i - 1).at()))
                .filter(rate -> rate > 0 && Double.isFinite(rate))
                .sorted()
                .toArray();
    }

    private void reverseRunsOfEqualTime() {
        for (int i = 1; i < values.size(); i++) {
            if (values.get(i).at() == values.get(i - 1).at()
                    && !values.get(i).device().equals(values.get(i - 1).device())) {
                Collections.swap(values, i, i - 1);
            }
        }
    }
}
