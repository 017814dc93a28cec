package org.commonwatt.billing.core.sharing;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.commonwatt.contracts.Names;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Objection;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.Price;
import org.jspecify.annotations.Nullable;

/**
 * Charges the members for the losses that their energy causes in the cables, phase by phase (Reijnders, 2023).
 */
record LossSharing(
        @Schema(description = "Required. What each kWh that is lost in the cables costs. Not negative.")
        Price lossPrice,

        @Schema(
                description =
                        "How the losses are split. `shapley` charges each home the mean loss that it adds, so distant homes pay more. `average-location` is the mean of that over all placements of the homes, and `approximate-average-location` its mean over swaps of two homes. `linear` is in proportion to net power, and `quadratic` to its square.",
                defaultValue = LossSharing.DEFAULT_ATTRIBUTION)
        LossAttribution attribution,

        @Schema(
                description =
                        "The method that shares the energy, on top of which this charge goes. It is `none` unless given.")
        SharingMethod energy)
        implements NetworkCharge {

    static final String DEFAULT_ATTRIBUTION = "average-location";

    LossSharing(@Nullable Price lossPrice, @Nullable LossAttribution attribution, @Nullable SharingMethod energy) {
        if (lossPrice == null || lossPrice.compareTo(Price.ZERO) < 0) {
            throw new Objection(Message.of("sharing.loss-price-required"));
        }
        this.lossPrice = lossPrice;
        this.attribution = requireNonNullElse(attribution, Names.parse(LossAttribution.class, DEFAULT_ATTRIBUTION));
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
    public Message rule() {
        return Message.sentences(List.of(
                energy.rule(),
                attribution == LossAttribution.SHAPLEY
                        ? Message.of("bill.rule.losses-by-location")
                        : Message.of("bill.rule.losses-whatever-location")));
    }
}
