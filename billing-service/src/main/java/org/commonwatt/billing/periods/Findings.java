package org.commonwatt.billing.periods;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Wording;
import org.commonwatt.contracts.prices.TariffBook;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.jspecify.annotations.Nullable;

/** What a calculation notices about its data. Gaps and missing tariffs stop a run; the rest become warnings. */
public final class Findings {
    /** How many periods of a meter or member have something, and the first of them. */
    public record Finding(String id, long periods, Instant first) {}

    /** Whether a run can be drafted, and what it would meet. */
    public record BillingCheck(
            boolean ready,

            @Schema(description = "By meter, as are the next two.")
            List<Finding> gaps,

            List<Finding> estimates,
            List<Finding> energyWithoutOwner,
            @Schema(description = "By member.") List<Finding> missingTariffs,
            List<String> warnings,
            @Schema(description = Message.OF_WARNINGS) List<Message> warningMessages) {}

    static final class Count {
        private final Map<String, Finding> byId = new HashMap<>();

        void note(String id, Instant start) {
            byId.merge(
                    id,
                    new Finding(id, 1, start),
                    (earlier, next) -> new Finding(id, earlier.periods() + 1, earlier.first()));
        }

        List<Finding> list() {
            return List.copyOf(new TreeMap<>(byId).values());
        }

        /** The first few of those noted, if there are any. */
        Optional<Message> some() {
            return byId.isEmpty() ? Optional.empty() : Optional.of(Message.some(new TreeSet<>(byId.keySet())));
        }
    }

    final Count gaps = new Count();
    final Count estimates = new Count();
    final Count unowned = new Count();
    final Count lateExport = new Count();
    private final Count missingTariffs = new Count();
    private @Nullable ProblemException firstMissingTariff;
    private int periodsWithoutAuction;

    private final Map<String, Long> leftOut = new HashMap<>();

    void leaveOut(String memberId) {
        leftOut.merge(memberId, 1L, Long::sum);
    }

    /** By member: periods of their meters with no reading or no tariff. */
    public Map<String, Long> periodsLeftOut() {
        return leftOut;
    }

    void noTariff(Roster.Holding holding, Instant start, TariffBook book) {
        missingTariffs.note(holding.memberId(), start);
        if (firstMissingTariff == null) {
            firstMissingTariff = book.missing(holding, start);
        }
    }

    void noAuction() {
        periodsWithoutAuction++;
    }

    public void requireComplete() {
        if (firstMissingTariff != null) {
            throw firstMissingTariff;
        }
        long missing = gaps.list().stream().mapToLong(Finding::periods).sum();
        if (missing > 0) {
            Message meters = Message.somePhrases(gaps.list().stream()
                    .map(gap -> Message.of("runs.gap").with("meter", gap.id()).with("first", gap.first()))
                    .toList());
            throw new ProblemException(
                    ProblemCode.READINGS_MISSING,
                    missing == 1
                            ? Message.of("runs.reading-missing").with("meters", meters)
                            : Message.of("runs.readings-missing")
                                    .with("count", missing)
                                    .with("meters", meters));
        }
    }

    public BillingCheck check() {
        return new BillingCheck(
                gaps.byId.isEmpty() && missingTariffs.byId.isEmpty(),
                gaps.list(),
                estimates.list(),
                unowned.list(),
                missingTariffs.list(),
                Wording.ENGLISH.of(warnings()),
                warnings());
    }

    public List<Message> warnings() {
        return Stream.of(
                        estimates
                                .some()
                                .map(meters -> Message.of("runs.estimates").with("meters", meters)),
                        lateExport
                                .some()
                                .map(meters -> Message.of("runs.late-export").with("meters", meters)),
                        unowned.some()
                                .map(meters ->
                                        Message.of("runs.energy-without-owner").with("meters", meters)),
                        Optional.of(periodsWithoutAuction)
                                .filter(periods -> periods > 0)
                                .map(periods -> Message.of("runs.periods-without-auction")
                                        .with("count", periods)))
                .flatMap(Optional::stream)
                .toList();
    }
}
