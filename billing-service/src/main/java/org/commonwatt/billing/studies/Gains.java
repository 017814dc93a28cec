package org.commonwatt.billing.studies;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.Ratio;
import org.commonwatt.kernel.Spread;
import org.jspecify.annotations.Nullable;

/** How a saving falls among the members. */
record Gains(
        Money cost,
        Money baselineCost,
        Money saving,

        @Schema(description = "Those who pay more than in the baseline.")
        List<String> losers,

        @Schema(
                description =
                        "The fraction of the members who export that pay less than in the baseline (Long et al., 2018). Null if none exports.")
        @Nullable
        Double willingness,

        @Schema(description = "Of the members' savings.") Spread spread) {

    record MemberGain(
            String memberId,
            Money cost,
            Money baselineCost,
            Money saving,
            boolean exports,

            @Schema(
                    description =
                            "Their fair part of the saving from sharing energy, against each being alone. Null for over 12 members.")
            @Nullable
            Double shapleyValue) {}

    static Gains of(List<MemberGain> members) {
        return new Gains(
                Money.sum(members.stream().map(MemberGain::cost)),
                Money.sum(members.stream().map(MemberGain::baselineCost)),
                Money.sum(members.stream().map(MemberGain::saving)),
                members.stream()
                        .filter(member -> member.saving().compareTo(Money.ZERO) < 0)
                        .map(MemberGain::memberId)
                        .toList(),
                Ratio.of(
                        (double) members.stream()
                                .filter(member ->
                                        member.exports() && member.saving().compareTo(Money.ZERO) > 0)
                                .count(),
                        (double) members.stream().filter(MemberGain::exports).count()),
                Spread.of(members.stream()
                        .mapToDouble(member -> member.saving().amount().doubleValue())
                        .toArray()));
    }
}
