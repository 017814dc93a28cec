package org.commonwatt.billing.core.sharing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.kernel.Money;

/** Turns contributions into the lines that bring each member from what the plant gave them to their part of the saving. */
record Redistribution(MarginalContribution method, PlantAccount plant) {
    /** Of the members' baseline: contributions below this are the simulation's own rounding. */
    private static final double NEGLIGIBLE = 1e-9;

    /** {@code surcharge} is what curtailment cost, where the contributions ignored it. Arrays are in order of member. */
    Closing close(double[] contributions, double cost, double surcharge) {
        List<PlantAccount.Stake> stakes = List.copyOf(plant.stakes().values());
        List<Message> notes = new ArrayList<>();
        CommunityBattery battery = method.battery();
        if (battery != null && battery.meter() == null) {
            notes.add(
                    battery.model().startingCharge() > battery.model().minCharge()
                            ? Message.of("sharing.battery-modelled-with-free-charge")
                            : Message.of("sharing.battery-modelled"));
        }
        double[] baselines =
                stakes.stream().mapToDouble(PlantAccount.Stake::baseline).toArray();
        double[] parts = parts(contributions, baselines, notes);
        double[] equal = plant.equalParts();
        double[] costParts = method.assetCost() == MarginalContribution.AssetCost.EQUAL ? equal : parts;
        double received =
                stakes.stream().mapToDouble(PlantAccount.Stake::received).sum();
        double[] due =
                Arrays.stream(parts).map(part -> part * (received + surcharge)).toArray();
        if (method.negativeBills() == MarginalContribution.NegativeBills.FLOORED) {
            floor(
                    due,
                    IntStream.range(0, due.length)
                            .mapToDouble(i -> baselines[i]
                                    + cost * costParts[i]
                                    + surcharge * equal[i]
                                    - plant.gridIncome() * parts[i])
                            .toArray(),
                    notes);
        }
        List<Closing.Adjustment> lines = new ArrayList<>(
                plant.split(LineKind.NETWORK_SURCHARGE, surcharge, equal).toList());
        List<String> members = List.copyOf(plant.stakes().keySet());
        for (int i = 0; i < due.length; i++) {
            Money amount = i < due.length - 1
                    ? Money.approximately(stakes.get(i).received() - due[i])
                    : Money.sum(lines.stream().map(Closing.Adjustment::amount)).negated();
            lines.add(new Closing.Adjustment(
                    members.get(i),
                    LineKind.REDISTRIBUTION,
                    amount,
                    Message.of("bill.basis.redistribution")
                            .with("yours", Figure.of(stakes.get(i).received(), 2))
                            .with("all", Figure.of(received, 2))
                            .with("contribution", Figure.of(contributions[i], 2))
                            .with("percent", Figure.of(100 * parts[i], 4))
                            .with("due", Figure.of(due[i], 2))));
        }
        plant.split(LineKind.ASSET_COST, cost, costParts).forEach(lines::add);
        plant.split(LineKind.ASSET_EXPORT, -plant.gridIncome(), parts).forEach(lines::add);
        return new Closing(lines, notes);
    }

    private double[] parts(double[] contributions, double[] baselines, List<Message> notes) {
        double[] weights = Arrays.stream(contributions)
                .map(value -> method.negativeContributions() == MarginalContribution.NegativeContributions.KEPT
                        ? value
                        : Math.max(0, value))
                .toArray();
        double[] positiveBaselines =
                Arrays.stream(baselines).map(value -> Math.max(0, value)).toArray();
        double baseline = Arrays.stream(positiveBaselines).sum();
        if (Arrays.stream(weights).sum() > NEGLIGIBLE * Math.max(1, baseline)) {
            return normalised(weights);
        }
        boolean byBaseline =
                method.withoutContributions() == MarginalContribution.FallbackSplit.BY_BASELINE && baseline > 0;
        notes.add(
                byBaseline
                        ? Message.of("sharing.no-contributions-so-by-baseline")
                        : Message.of("sharing.no-contributions-so-equally"));
        return byBaseline ? normalised(positiveBaselines) : plant.equalParts();
    }

    /** What is due beyond a member's ceiling goes to the others, by the room that they have. If they have too little, the rest stays. */
    private static void floor(double[] due, double[] ceilings, List<Message> notes) {
        double excess = IntStream.range(0, due.length)
                .mapToDouble(i -> Math.max(0, due[i] - ceilings[i]))
                .sum();
        double room = IntStream.range(0, due.length)
                .mapToDouble(i -> Math.max(0, ceilings[i] - due[i]))
                .sum();
        double moved = Math.min(excess, room);
        if (moved > 0) {
            Arrays.setAll(due, i -> due[i] + (ceilings[i] - due[i]) * moved / (due[i] > ceilings[i] ? excess : room));
            notes.add(Message.of("sharing.bills-floored").with("amount", Figure.of(moved, 2)));
        }
    }

    private static double[] normalised(double[] weights) {
        double sum = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / sum).toArray();
    }
}
