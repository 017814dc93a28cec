package org.commonwatt.billing.core.sharing;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Shares the saving from the community's own plant by how much smaller it would be without each member (Norbu, 2023).
 *
 * @param assetCost by contribution unless given
 * @param network ignored unless given
 * @param negativeContributions counted as zero unless given
 * @param negativeBills allowed unless given
 * @param withoutContributions the split when contributions add up to nothing; by baseline unless given
 */
public record MarginalContribution(
        Generator generator,
        @Nullable CommunityBattery battery,
        AssetCost assetCost,
        NetworkLimits network,
        NegativeContributions negativeContributions,
        NegativeBills negativeBills,
        FallbackSplit withoutContributions)
        implements SharingMethod {

    /** Who pays for the plant. The thesis's equations say the first, and its prose the second. */
    public enum AssetCost {
        BY_CONTRIBUTION,
        EQUAL
    }

    /** Whether the generator's readings are what it could make, to be curtailed at the network's highest voltage. */
    public enum NetworkLimits {
        IGNORED,
        /** Contributions ignore the network, and what curtailment costs is shared equally. */
        APPROXIMATE,
        /** Every contribution is worked out on the network. */
        EXACT
    }

    /** For a member without whom the saving would be larger. */
    public enum NegativeContributions {
        AS_ZERO,
        KEPT
    }

    /** For a member whose part of the saving exceeds their baseline. */
    public enum NegativeBills {
        ALLOWED,
        FLOORED
    }

    /** The split when the others would use all of the output without any one member. */
    public enum FallbackSplit {
        BY_BASELINE,
        EQUAL
    }

    public MarginalContribution(
            @Nullable Generator generator,
            @Nullable CommunityBattery battery,
            @Nullable AssetCost assetCost,
            @Nullable NetworkLimits network,
            @Nullable NegativeContributions negativeContributions,
            @Nullable NegativeBills negativeBills,
            @Nullable FallbackSplit withoutContributions) {
        if (generator == null) {
            throw new IllegalArgumentException("generator is required");
        }
        this.generator = generator;
        this.battery = battery;
        this.assetCost = requireNonNullElse(assetCost, AssetCost.BY_CONTRIBUTION);
        this.network = requireNonNullElse(network, NetworkLimits.IGNORED);
        this.negativeContributions = requireNonNullElse(negativeContributions, NegativeContributions.AS_ZERO);
        this.negativeBills = requireNonNullElse(negativeBills, NegativeBills.ALLOWED);
        this.withoutContributions = requireNonNullElse(withoutContributions, FallbackSplit.BY_BASELINE);
        if (this.network != NetworkLimits.IGNORED
                && (generator.meters().size() > 1 || (battery != null && battery.meter() != null))) {
            throw new IllegalArgumentException(
                    "network limits need one generator meter, and a battery with no meter, which is modelled beside it");
        }
    }

    @Override
    public Sharing start(Surroundings surroundings) {
        return new Contributions(this, surroundings.feeders());
    }

    @Override
    public String rule() {
        return "The output of the community's plant meets each period's demand in proportion, free of charge. The saving is then shared by how much smaller it would have been without you.";
    }

    @Override
    public Set<Need> needs() {
        return network == NetworkLimits.IGNORED
                ? Set.of(Need.EARLIER_PERIODS)
                : Set.of(Need.EARLIER_PERIODS, Need.NETWORKS);
    }

    @Override
    public Set<String> namedMeters() {
        return Stream.concat(generator.meters().stream(), Stream.ofNullable(battery == null ? null : battery.meter()))
                .collect(toSet());
    }
}
