package org.commonwatt.metering.readings;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonwatt.contracts.community.Capacity;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.Validity;
import org.commonwatt.metering.core.formats.ReadingSink;
import org.commonwatt.metering.core.series.Span;
import org.commonwatt.metering.intake.Intake;
import org.commonwatt.metering.intake.IntakeReport;
import org.commonwatt.metering.members.Holdings;
import org.commonwatt.metering.storage.ReadingStore;
import org.commonwatt.metering.storage.Source;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.audit.Changes;
import org.commonwatt.platform.security.Caller;
import org.springframework.stereotype.Component;

/** Stores the readings that devices and operators send as they are measured, by whichever protocol they came. */
@Component
class LiveReadings {
    record Batch(
            @Schema(
                    description =
                            "Of any meters and times, in any order. Each needs at least one value, such as `importKwh`.")
            @NotNull
            @Size(min = 1, max = 50_000)
            List<LiveReading> readings) {}

    private final Changes changes;
    private final Holdings holdings;
    private final ReadingStore store;

    LiveReadings(Changes changes, Holdings holdings, ReadingStore store) {
        this.changes = changes;
        this.holdings = holdings;
        this.store = store;
    }

    /** Bad readings are listed in the report, and the rest are kept. A household's device may send only its own. */
    IntakeReport send(Author author, Community community, Batch batch) throws IOException {
        return changes.make(author, community, () -> checkAndStore(author.caller(), community, batch));
    }

    private IntakeReport checkAndStore(Caller caller, Community community, Batch batch) throws IOException {
        for (int i = 0; i < batch.readings().size(); i++) {
            if (batch.readings().get(i) == null) {
                throw ProblemException.invalidField("readings[" + i + "]", Message.of("metering.required"));
            }
        }
        Map<String, List<Validity>> allowed = new HashMap<>();
        Map<String, Capacity> known = holdings.capacities(community);
        try (Intake intake = new Intake(community.calendar(), id -> Optional.ofNullable(known.get(id)))) {
            ReadingSink sink = intake.sink("");
            for (int i = 0; i < batch.readings().size(); i++) {
                LiveReading live = batch.readings().get(i);
                sink.row(i, measurements -> {
                    Span span = live.read(measurements);
                    if (!caller.seesAll()) {
                        String meterId = measurements.get(0).meterId();
                        checkHeld(
                                meterId,
                                span,
                                allowed.computeIfAbsent(meterId, id -> holdings.visibleTo(caller, community, id)));
                    }
                });
            }
            intake.requireAnything();
            return store.store(community, intake, Source.LIVE, null, share -> {});
        }
    }

    private static void checkHeld(String meterId, Span span, List<Validity> held) {
        if (!Stream.of(span.from(), span.to().minusSeconds(1))
                .allMatch(instant -> held.stream().anyMatch(time -> time.contains(instant)))) {
            throw new ProblemException(
                    ProblemCode.FORBIDDEN,
                    Message.of("metering.not-your-meter-at")
                            .with("meter", meterId)
                            .with("time", span.from()));
        }
    }
}
