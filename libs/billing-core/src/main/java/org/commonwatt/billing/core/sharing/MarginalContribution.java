package org.commonwatt.billing.core.sharing;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Set;
import java.util.stream.Stream;
import org.commonwatt.contracts.Names;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Objection;
import org.jspecify.annotations.Nullable;

/**
 * Shares the saving from the community's own plant by how much smaller it would be without each member (Norbu, 2023).
 */
public record MarginalContribution(
        @Schema(description = "Required. The community's own plant, whose output meets members' import free of charge.")
        Generator generator,

        @Schema(description = "The community's own battery, beside the generator. There is none unless given.")
        @Nullable
        CommunityBattery battery,

        @Schema(
                description =
                        "Who pays the plant's depreciation: each member `by-contribution`, as the saving is shared, or all in `equal` parts for their time as members.",
                defaultValue = MarginalContribution.DEFAULT_ASSET_COST)
        AssetCost assetCost,

        @Schema(
                description =
                        "Unless the network is `ignored`, the generator's readings are taken as what it could make, and are cut back at the network's highest voltage. `approximate` shares the cost of that equally. `exact` works every contribution out on the network, with a power flow for each member and period.",
                defaultValue = MarginalContribution.DEFAULT_NETWORK)
        NetworkLimits network,

        @Schema(
                description =
                        "For a member without whom the saving would be larger: their contribution counts `as-zero`, or is `kept`, so that their part is negative.",
                defaultValue = MarginalContribution.DEFAULT_NEGATIVE_CONTRIBUTIONS)
        NegativeContributions negativeContributions,

        @Schema(
                description =
                        "For a member whose part of the saving exceeds their energy cost: that is `allowed`, or it is `floored` and the excess goes to the others.",
                defaultValue = MarginalContribution.DEFAULT_NEGATIVE_BILLS)
        NegativeBills negativeBills,

        @Schema(
                description =
                        "How the saving is shared when the contributions add up to nothing: `by-baseline`, in proportion to what each member's import would cost alone, or in `equal` parts.",
                defaultValue = MarginalContribution.DEFAULT_WITHOUT_CONTRIBUTIONS)
        FallbackSplit withoutContributions)
        implements SharingMethod {

    static final String DEFAULT_ASSET_COST = "by-contribution";
    static final String DEFAULT_NETWORK = "ignored";
    static final String DEFAULT_NEGATIVE_CONTRIBUTIONS = "as-zero";
    static final String DEFAULT_NEGATIVE_BILLS = "allowed";
    static final String DEFAULT_WITHOUT_CONTRIBUTIONS = "by-baseline";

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
            throw new Objection(Message.of("sharing.generator-required"));
        }
        this.generator = generator;
        this.battery = battery;
        this.assetCost = requireNonNullElse(assetCost, Names.parse(AssetCost.class, DEFAULT_ASSET_COST));
        this.network = requireNonNullElse(network, Names.parse(NetworkLimits.class, DEFAULT_NETWORK));
        this.negativeContributions = requireNonNullElse(
                negativeContributions, Names.parse(NegativeContributions.class, DEFAULT_NEGATIVE_CONTRIBUTIONS));
        this.negativeBills =
                requireNonNullElse(negativeBills, Names.parse(NegativeBills.class, DEFAULT_NEGATIVE_BILLS));
        this.withoutContributions = requireNonNullElse(
                withoutContributions, Names.parse(FallbackSplit.class, DEFAULT_WITHOUT_CONTRIBUTIONS));
        if (this.network != NetworkLimits.IGNORED
                && (generator.meters().size() > 1 || (battery != null && battery.meter() != null))) {
            throw new Objection(Message.of("sharing.network-limits-unsuitable"));
        }
    }

    @Override
    public Sharing start(Surroundings surroundings) {
        return new Contributions(this, surroundings.feeders());
    }

    @Override
    public Message rule() {
        return Message.of("bill.rule.marginal-contribution");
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
