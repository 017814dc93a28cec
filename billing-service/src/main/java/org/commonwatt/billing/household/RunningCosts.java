package org.commonwatt.billing.household;

import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.commonwatt.billing.core.settlement.Statement;
import org.commonwatt.billing.core.settlement.Terms;
import org.commonwatt.billing.core.sharing.AuctionSettlement;
import org.commonwatt.billing.core.sharing.SharingMethod;
import org.commonwatt.billing.periods.Calculator;
import org.commonwatt.billing.periods.Findings;
import org.commonwatt.billing.periods.InputSource;
import org.commonwatt.billing.rules.RulesRegistry;
import org.commonwatt.billing.runs.BillingRun;
import org.commonwatt.billing.runs.Runs;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** A month's statements as far as its readings go, by the method and terms of the latest issued run. */
@Component
class RunningCosts {
    /** A calculation that took longer than this is reused for a while, even though readings have come since. */
    private static final Duration COSTLY = Duration.ofSeconds(2);

    private static final Duration REUSE = Duration.ofMinutes(10);
    private static final int MAX_MONTHS_KEPT = 32;

    /** {@code missingPeriods} are by member. */
    record MonthSoFar(
            PeriodRange range,
            Terms terms,
            SortedMap<String, Statement> statements,
            Map<String, Long> missingPeriods,
            Instant calculatedAt,
            Duration took) {}

    private record MonthOf(String communityId, YearMonth month) {}

    /** One calculation at a time for a month, which those who wait then share. */
    private static final class Slot {
        private @Nullable MonthSoFar latest;
    }

    private final Cache<MonthOf, Slot> slots = Caffeine.newBuilder()
            .maximumSize(MAX_MONTHS_KEPT)
            .expireAfterAccess(REUSE)
            .build();
    private final InputSource source;
    private final Calculator calculator;
    private final RulesRegistry registry;
    private final Runs runs;
    private final Clock clock;

    RunningCosts(InputSource source, Calculator calculator, RulesRegistry registry, Runs runs, Clock clock) {
        this.source = source;
        this.calculator = calculator;
        this.registry = registry;
        this.runs = runs;
        this.clock = clock;
    }

    MonthSoFar of(Community community, @Nullable YearMonth asked) {
        Instant askedAt = clock.instant();
        YearMonth month =
                requireNonNullElse(asked, YearMonth.from(community.calendar().dayOf(askedAt)));
        Slot slot = slots.get(new MonthOf(community.id(), month), key -> new Slot());
        synchronized (slot) {
            MonthSoFar known = slot.latest;
            if (known == null
                    || !known.calculatedAt()
                            .plus(known.took().compareTo(COSTLY) > 0 ? REUSE : Duration.ZERO)
                            .isAfter(askedAt)) {
                known = calculate(community, month);
                slot.latest = known;
            }
            return known;
        }
    }

    private MonthSoFar calculate(Community community, YearMonth month) {
        Instant now = clock.instant();
        PeriodCalendar calendar = community.calendar();
        PeriodRange whole = calendar.overlapping(
                calendar.startOf(month.atDay(1)),
                calendar.startOf(month.plusMonths(1).atDay(1)));
        PeriodRange range = whole.slice(0, Math.max(0, Math.min(whole.count(), whole.indexOf(now))));
        Optional<BillingRun> latest = runs.latest(community);
        SharingMethod method = latest.map(BillingRun::method).orElseGet(() -> new AuctionSettlement(null, null));
        Terms terms = latest.map(BillingRun::terms).orElse(Terms.DEFAULTS);
        if (range.count() == 0) {
            return new MonthSoFar(range, terms, new TreeMap<>(), Map.of(), now, Duration.ZERO);
        }
        Findings findings = new Findings();
        SortedMap<String, Statement> statements = calculator
                .of(registry.newest(), community, source.current(community, range, method), method, terms)
                .settle(findings, share -> {})
                .statements();
        return new MonthSoFar(
                range, terms, statements, findings.periodsLeftOut(), now, Duration.between(now, clock.instant()));
    }
}
