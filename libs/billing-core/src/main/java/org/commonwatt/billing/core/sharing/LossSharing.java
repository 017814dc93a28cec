package org.commonwatt.billing.core.sharing;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.Price;
import org.jspecify.annotations.Nullable;

/**
 * Charges the members for the losses that their energy causes in the cables, phase by phase (Reijnders, 2023).
 *
 * @param lossPrice of a lost kWh
 * @param attribution average location unless given
 * @param energy the method for the energy; none unless given
 */
record LossSharing(Price lossPrice, LossAttribution attribution, SharingMethod energy) implements NetworkCharge {
    LossSharing(@Nullable Price lossPrice, @Nullable LossAttribution attribution, @Nullable SharingMethod energy) {
        if (lossPrice == null || lossPrice.compareTo(Price.ZERO) < 0) {
            throw new IllegalArgumentException("lossPrice is required, and must not be negative");
        }
        this.lossPrice = lossPrice;
        this.attribution = requireNonNullElse(attribution, LossAttribution.AVERAGE_LOCATION);
        this.energy = requireNonNullElse(energy, new NoSharing());
    }

    @Override
    public List<Share> charges(Positions positions, Sharing.Traded traded, Feeders feeders) {
        List<Share> charges = new ArrayList<>();
        double perKw = lossPrice.perKwh().doubleValue() * positions.hours();
        for (Feeders.Phase phase : feeders.phases(positions)) {
            double[] kw = new double[phase.positions().length];
            Arrays.setAll(
                    kw,
                    i -> phase.parts()[i]
                            * positions.all().get(phase.positions()[i]).netKwh()
                            / positions.hours());
            double[] lostKw = attribution.split(kw, phase.cables());
            for (int i = 0; i < kw.length; i++) {
                charges.add(Share.charge(
                        phase.positions()[i], LineKind.NETWORK_LOSSES, Money.approximately(perKw * lostKw[i])));
            }
        }
        return charges;
    }

    @Override
    public Set<Need> needs() {
        return Stream.concat(energy.needs().stream(), Stream.of(Need.NETWORKS)).collect(toSet());
    }

    @Override
    public String rule() {
        return energy.rule() + " Cable losses are shared by what each home adds to them, "
                + (attribution == LossAttribution.SHAPLEY
                        ? "where it is on the cable."
                        : "wherever it is on the cable.");
    }
}
