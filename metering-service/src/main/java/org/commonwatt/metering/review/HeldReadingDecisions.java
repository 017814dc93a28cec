package org.commonwatt.metering.review;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotNull;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import org.commonwatt.contracts.Names;
import org.commonwatt.contracts.community.Capacity;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.Energy;
import org.commonwatt.metering.core.formats.Measurement;
import org.commonwatt.metering.core.formats.Reading;
import org.commonwatt.metering.core.series.Interval;
import org.commonwatt.metering.intake.Intake;
import org.commonwatt.metering.storage.HeldReadings;
import org.commonwatt.metering.storage.ReadingStore;
import org.commonwatt.metering.storage.Revisions;
import org.commonwatt.metering.storage.Source;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.audit.Changes;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Carries out an operator's decision on a value that was held back. */
@Component
class HeldReadingDecisions {
    /** A decision overrules the connection's capacity. */
    private static final Capacity ANY = new Capacity(BigDecimal.valueOf(1e12), BigDecimal.valueOf(1e12));

    enum Action {
        ACCEPT,
        REPLACE,
        DISCARD
    }

    record Decision(
            @Schema(
                    description =
                            "`accept` stores the value, `replace` stores `kwh` instead, and `discard` leaves its time to be estimated.")
            @NotNull
            Action action,

            @Schema(
                    description =
                            "The energy to store in place of the held value. Required with `replace`, and allowed only with that.")
            @Nullable
            Energy kwh) {}

    private final Changes changes;
    private final TransactionTemplate transactions;
    private final HeldReadings held;
    private final Revisions revisions;
    private final ReadingStore store;

    HeldReadingDecisions(
            Changes changes,
            TransactionTemplate transactions,
            HeldReadings held,
            Revisions revisions,
            ReadingStore store) {
        this.changes = changes;
        this.transactions = transactions;
        this.held = held;
        this.revisions = revisions;
        this.store = store;
    }

    /** Repeating a decision changes nothing. */
    HeldReadings.HeldReading decide(Author author, Community community, long id, Decision decision) {
        return changes.make(
                author, community, () -> transactions.execute(transaction -> carryOut(community, id, decision)));
    }

    private HeldReadings.HeldReading carryOut(Community community, long id, Decision decision) {
        revisions.lock(community);
        HeldReadings.HeldReading value = held.find(community, id)
                .orElseThrow(() -> ProblemException.notFound(ProblemCode.HELD_READING_NOT_FOUND, String.valueOf(id)));
        Energy stored = toStore(value, decision);
        HeldReadings.State state = switch (decision.action()) {
            case ACCEPT -> HeldReadings.State.ACCEPTED;
            case REPLACE -> HeldReadings.State.REPLACED;
            case DISCARD -> HeldReadings.State.DISCARDED;
        };
        if (value.state() == state && Objects.equals(value.storedKwh(), stored)) {
            return value;
        }
        if (value.state() != HeldReadings.State.PENDING) {
            throw new ProblemException(
                    ProblemCode.ALREADY_DECIDED,
                    Message.of("metering.already-decided").with("state", Names.of(value.state())));
        }
        if (stored != null) {
            store(community, value, stored);
        }
        held.decide(community, id, state, stored);
        return held.find(community, id).orElseThrow();
    }

    private static @Nullable Energy toStore(HeldReadings.HeldReading value, Decision decision) {
        if ((decision.action() == Action.REPLACE) != (decision.kwh() != null)) {
            throw ProblemException.invalidField("kwh", Message.of("metering.kwh-only-with-replace"));
        }
        return decision.action() == Action.ACCEPT
                ? ProblemException.checking("action", () -> Energy.ofKwh(value.kwh()))
                : decision.kwh();
    }

    private void store(Community community, HeldReadings.HeldReading value, Energy energy) {
        try (Intake intake = new Intake(community.calendar(), meter -> Optional.of(ANY))) {
            Interval interval = new Interval(
                    value.start().getEpochSecond(),
                    value.end().getEpochSecond(),
                    energy.milliwattHours(),
                    value.grade());
            intake.sink("")
                    .row(
                            0,
                            measurements -> measurements.add(
                                    new Reading(value.meterId(), value.channel(), Measurement.WHOLE, interval)));
            if (!intake.held().isEmpty()) {
                throw ProblemException.invalidField(
                        "action", intake.held().get(0).fault());
            }
            store.store(community, intake, Source.DECISION, value.importId(), share -> {});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
