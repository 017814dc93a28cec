package org.commonwatt.metering.members;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.commonwatt.contracts.ValidId;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.prices.TariffBook;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.Validity;
import org.commonwatt.platform.Moment;
import org.jspecify.annotations.Nullable;

/** What an operator says about a member. */
record MemberInput(
        @Schema(description = "The household's or business's name.") @NotBlank @Size(max = 200)
        String name,

        @Schema(description = "When they join the community. Left out, they have always belonged.") @Nullable
        Moment from,

        @Schema(description = "When they leave: the first moment at which they no longer belong. Left out, they stay.")
        @Nullable
        Moment to,

        @Schema(description = "Their tariff until the first of `tariffChanges`.", defaultValue = TariffBook.DEFAULT)
        @ValidId
        @Nullable
        String tariffId,

        @Schema(description = "Their moves to other tariffs, in any order. None unless given.")
        @Size(max = 1000)
        @Nullable
        List<@NotNull @Valid TariffChangeInput> tariffChanges) {

    record TariffChangeInput(
            @Schema(description = "When the member moves to the tariff.") @NotNull
            Moment from,

            @Schema(description = "The tariff that they have from then on.") @NotNull @ValidId
            String tariffId) {}

    Member toMember(String id, PeriodCalendar calendar) {
        Validity validity = Moment.validity(from, to, calendar);
        List<TariffChange> changes = requireNonNullElse(tariffChanges, List.<TariffChangeInput>of()).stream()
                .map(change -> new TariffChange(change.from().in(calendar), change.tariffId()))
                .sorted(comparing(TariffChange::from))
                .toList();
        if (changes.stream().map(TariffChange::from).distinct().count() < changes.size()) {
            throw ProblemException.invalidField("tariffChanges", Message.of("metering.tariff-changes-coincide"));
        }
        return new Member(id, name, validity.from(), validity.to(), tariffId, changes);
    }
}
