package org.commonwatt.market.assets;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.market.core.assets.Asset;
import org.commonwatt.market.core.assets.Sample;
import org.commonwatt.market.core.assets.Storage;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.audit.Changes;
import org.commonwatt.platform.security.Caller;
import org.springframework.stereotype.Component;

/** Takes in what batteries and cars report, by whichever protocol it came. */
@Component
public class TelemetryIntake {
    /** A device's clock may run this far ahead. */
    private static final Duration CLOCK_SKEW = Duration.ofMinutes(5);

    private final Changes changes;
    private final Assets assets;
    private final Telemetry telemetry;
    private final Clock clock;

    TelemetryIntake(Changes changes, Assets assets, Telemetry telemetry, Clock clock) {
        this.changes = changes;
        this.assets = assets;
        this.telemetry = telemetry;
        this.clock = clock;
    }

    /** Stores the batch whole, or refuses it whole. It must have passed Bean Validation, as a request's body has. */
    public TelemetryReport take(Author author, Community community, Samples batch) {
        return changes.make(author, community, () -> {
            int stored =
                    telemetry.add(community, checked(author.caller(), community, batch.samples()), batch.samples());
            return new TelemetryReport(stored, batch.samples().size() - stored);
        });
    }

    /** Returns the storage of each asset that the samples name. */
    private Map<String, Storage> checked(Caller caller, Community community, List<Sample> samples) {
        Instant now = clock.instant();
        Map<String, Asset> known = caller.seesAll() ? assets.all(community) : Map.of();
        Map<String, Storage> storages = new HashMap<>();
        for (int i = 0; i < samples.size(); i++) {
            Sample sample = samples.get(i);
            Storage storage = storages.computeIfAbsent(
                    sample.assetId(),
                    id -> Assets.storageOf(Optional.ofNullable(known.get(id))
                            .orElseGet(() -> assets.require(caller, community, id, now))));
            check("samples[" + i + "]", sample, storage, now);
        }
        return storages;
    }

    private static void check(String field, Sample sample, Storage storage, Instant now) {
        if (!PeriodCalendar.covers(sample.at()) || sample.at().isAfter(now.plus(CLOCK_SKEW))) {
            throw ProblemException.invalidField(field + ".at", Message.of("assets.sample-time"));
        }
        if (sample.departure() != null
                && (!sample.departure().isAfter(sample.at()) || !PeriodCalendar.covers(sample.departure()))) {
            throw ProblemException.invalidField(field + ".departure", Message.of("assets.departure-time"));
        }
        double capacityKwh = storage.battery().capacityKwh();
        if (sample.storedKwh() > capacityKwh * 1.05) {
            throw ProblemException.invalidField(
                    field + ".storedKwh",
                    Message.of("assets.over-capacity").with("kwh", BigDecimal.valueOf(capacityKwh)));
        }
    }
}
