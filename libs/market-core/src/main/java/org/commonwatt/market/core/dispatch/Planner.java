package org.commonwatt.market.core.dispatch;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.commonwatt.contracts.messages.Message;

/** Solves the {@link StorageProgramme} that a control shapes. */
final class Planner {

    private Planner() {}

    static Control.Plan together(
            Situation situation, Duration timeLimit, boolean inMoney, Consumer<StorageProgramme> shape) {
        return solve(List.of(situation), timeLimit, inMoney, (programme, whole) -> shape.accept(programme));
    }

    static Control.Plan eachSite(
            Situation situation,
            Duration timeLimit,
            boolean inMoney,
            Function<Situation.Site, IntFunction<CostCurve>> cost) {
        return solve(
                situation.sites().stream().map(situation::only).toList(),
                timeLimit,
                inMoney,
                (programme, part) -> programme.addCost(
                        part.sites().get(0), cost.apply(part.sites().get(0))));
    }

    /** Keeps each site within its connection, and costs nothing else. */
    static void addConnectionLimits(StorageProgramme programme, Situation situation) {
        situation.sites().forEach(site -> programme.addCost(site, period -> CostCurve.prices(0, 0)));
    }

    private static Control.Plan solve(
            List<Situation> parts, Duration timeLimit, boolean inMoney, BiConsumer<StorageProgramme, Situation> shape) {
        long deadline = System.nanoTime() + timeLimit.toNanos();
        List<double[]> powers = new ArrayList<>();
        for (Situation part : parts) {
            StorageProgramme programme = new StorageProgramme(part, inMoney);
            shape.accept(programme, part);
            Optional<List<double[]>> found = programme.solve(deadline);
            if (found.isEmpty()) {
                return new Control.Plan.ByRule(Message.of("dispatch.no-plan-in-time"));
            }
            powers.addAll(found.get());
        }
        return new Control.Plan.Schedule(powers);
    }
}
