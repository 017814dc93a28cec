package org.commonwatt.billing.core.sharing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.commonwatt.kernel.Apportionment;
import org.jspecify.annotations.Nullable;

/** {@link MarginalContribution} at work: the community, and the community without each member, simulated side by side in one pass. */
final class Contributions implements Sharing {
    private static final class Absence {
        private final Coalition others;
        private long demand;
        private double worth;

        Absence(Coalition others) {
            this.others = others;
        }
    }

    private final MarginalContribution method;
    private final Feeders feeders;
    private final PlantAccount plant;
    private final Coalition everyone;
    private final Coalition unconstrained;
    private final Map<String, Absence> absences = new HashMap<>();

    Contributions(MarginalContribution method, Feeders feeders) {
        this.method = method;
        this.feeders = feeders;
        plant = new PlantAccount(method.namedMeters());
        everyone = new Coalition(method.battery());
        unconstrained = new Coalition(method.battery());
    }

    @Override
    public List<Share> share(Positions positions) {
        long[] demands = plant.demands(positions);
        int place = plant.place(positions);
        if (place < 0) {
            return plant.book(positions, 0, new long[demands.length]);
        }
        long demand = Arrays.stream(demands).sum();
        double worth = noteDemands(positions, demands);
        Coalition.Conditions now = new Coalition.Conditions(
                positions.hours(),
                PlantAccount.output(positions, method.generator().meters()) / 1e6,
                positions.all().get(place).grid().exportPrice().perKwh().doubleValue());
        absences.forEach((member, absence) -> {
            absence.others.serve(
                    now,
                    (demand - absence.demand) / 1e6,
                    worth - absence.worth,
                    isExact() ? limit(positions, place, member) : DoubleUnaryOperator.identity());
            absence.demand = 0;
            absence.worth = 0;
        });
        unconstrained.serve(now, demand / 1e6, worth, DoubleUnaryOperator.identity());
        double modelled = everyone.serve(
                now,
                demand / 1e6,
                worth,
                method.network() == MarginalContribution.NetworkLimits.IGNORED
                        ? DoubleUnaryOperator.identity()
                        : limit(positions, place, null));
        CommunityBattery battery = method.battery();
        long output = battery != null && battery.meter() != null
                ? PlantAccount.output(positions, method.namedMeters())
                : Math.round(modelled * 1e6);
        return plant.book(
                positions,
                output,
                output <= 0 ? new long[demands.length] : Apportionment.split(Math.min(output, demand), demands));
    }

    @Override
    public boolean ownedInCommon(String meterId) {
        return plant.isPlant(meterId);
    }

    @Override
    public Closing close() {
        double years = plant.years();
        double whole = reference().saving(years);
        double[] contributions = plant.stakes().keySet().stream()
                .map(absences::get)
                .mapToDouble(absence -> absence == null ? 0 : whole - absence.others.saving(years))
                .toArray();
        return new Redistribution(method, plant)
                .close(
                        contributions,
                        method.generator().depreciation(years) + everyone.batteryCost(years),
                        whole - everyone.saving(years));
    }

    /** Returns what all of the demand would cost from the suppliers. Until a member first comes, the others are everyone. */
    private double noteDemands(Positions positions, long[] demands) {
        double worth = 0;
        for (int i = 0; i < demands.length; i++) {
            if (demands[i] > 0) {
                Position position = positions.all().get(i);
                Absence absence = absences.computeIfAbsent(
                        position.site().memberId(),
                        id -> new Absence(reference().copy()));
                double own = position.tariff().avoidedPerKwh() * demands[i] / 1e6;
                absence.demand += demands[i];
                absence.worth += own;
                worth += own;
            }
        }
        return worth;
    }

    private boolean isExact() {
        return method.network() == MarginalContribution.NetworkLimits.EXACT;
    }

    /** The whole community as the contributions see it. */
    private Coalition reference() {
        return isExact() ? everyone : unconstrained;
    }

    private DoubleUnaryOperator limit(Positions positions, int place, @Nullable String without) {
        return kwh -> feeders.injectionLimitKw(positions, place, kwh / positions.hours(), without) * positions.hours();
    }
}
