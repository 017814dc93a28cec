package org.commonwatt.metering.communities;

import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.util.Currency;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.files.BadValueException;
import org.commonwatt.platform.Stored;
import org.commonwatt.platform.Zones;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.audit.Changes;
import org.springframework.stereotype.Component;

/** Creates a community, or changes one. */
@Component
class CommunityChanges {
    private final Changes changes;
    private final CommunityRegister register;
    private final Clock clock;

    CommunityChanges(Changes changes, CommunityRegister register, Clock clock) {
        this.changes = changes;
        this.register = register;
        this.clock = clock;
    }

    Stored<Community> put(Author author, String id, CommunityInput input) {
        return changes.make(author, id, () -> {
            Community wanted = new Community(
                    id,
                    input.name(),
                    Zones.parse(input.timeZone()),
                    currency(input.currency()),
                    requireNonNullElse(input.periodMinutes(), CommunityInput.DEFAULT_PERIOD_MINUTES),
                    requireNonNullElse(input.generated(), CommunityInput.DEFAULT_GENERATED),
                    clock.instant());
            ProblemException.checking("periodMinutes", wanted::calendar);
            return register.put(wanted);
        });
    }

    private static Currency currency(String code) {
        return Currency.getAvailableCurrencies().stream()
                .filter(currency -> currency.getCurrencyCode().equals(code) && currency.getDefaultFractionDigits() >= 0)
                .findFirst()
                .orElseThrow(() -> ProblemException.invalidField(
                        "currency",
                        Message.of("metering.not-a-currency").with("value", BadValueException.quote(code))));
    }
}
