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
import org.commonwatt.contracts.Names;
import org.commonwatt.contracts.community.Roster;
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
            List<String> warnings) {}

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

        Optional<String> warning(String before, String after) {
            return byId.isEmpty()
                    ? Optional.empty()
                    : Optional.of(before + Names.some(new TreeSet<>(byId.keySet())) + after);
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
            throw new ProblemException(
                    ProblemCode.READINGS_MISSING,
                    missing + (missing == 1 ? " reading is" : " readings are") + " missing: meter "
                            + Names.some(gaps.list().stream()
                                    .map(gap -> gap.id() + " (first at " + gap.first() + ")")
                                    .toList())
                            + ". Import them, estimate them with POST /estimations, or set the meter's from and to.");
        }
    }

    public BillingCheck check() {
        return new BillingCheck(
                gaps.byId.isEmpty() && missingTariffs.byId.isEmpty(),
                gaps.list(),
                estimates.list(),
                unowned.list(),
                missingTariffs.list(),
                warnings());
    }

    public List<String> warnings() {
        return Stream.of(
                        estimates.warning("Some readings of meter ", " are estimates."),
                        lateExport.warning(
                                "The export readings of meter ",
                                " begin only later. Until then its export counts as zero."),
                        unowned.warning("Meter ", " has energy at times when no member held it. That is on no bill."),
                        Optional.of(periodsWithoutAuction)
                                .filter(periods -> periods > 0)
                                .map(
                                        periods -> periods
                                                + " periods have no auction and were shared by the residual method; replay them to settle them by auction."))
                .flatMap(Optional::stream)
                .toList();
    }
}
