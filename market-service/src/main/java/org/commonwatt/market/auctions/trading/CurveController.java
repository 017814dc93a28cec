package org.commonwatt.market.auctions.trading;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.kernel.Side;
import org.commonwatt.market.auctions.results.ClearedAuction;
import org.commonwatt.market.auctions.results.Results;
import org.commonwatt.market.core.clearing.OrderOutcome;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Auctions")
@Access({Role.OPERATOR, Role.MEMBER})
@RestController
class CurveController {
    /** All orders at one price together, and {@code kwh} with those before them. */
    record CurveStep(Price price, Energy kwh) {}

    /** An auction's book with no meter or order named. */
    record Curves(
            Instant start,
            @Nullable Price price,
            Energy tradedKwh,
            @Schema(description = "Cheapest first.") List<CurveStep> supply,
            @Schema(description = "Dearest first.") List<CurveStep> demand) {}

    private final Results results;

    CurveController(Results results) {
        this.results = results;
    }

    @Operation(
            summary = "Read an auction's supply and demand curves",
            description = "Once it has cleared, and as far as the network allowed each order.")
    @ProblemCodes(ProblemCode.NOT_CLEARED)
    @GetMapping(Routes.COMMUNITY + "/auctions/{start}/curves")
    Curves getCurves(
            Community community, @PathVariable Moment start, @RequestParam(required = false) @Nullable Integer replay) {
        SettlementPeriod period = start.period("start", community.calendar());
        ClearedAuction auction = results.auction(community, period, replay)
                .orElseThrow(() -> new ProblemException(
                        ProblemCode.NOT_CLEARED,
                        "The auction for " + period.start() + " has not cleared, and an open book is not shown."));
        return new Curves(
                period.start(),
                auction.price(),
                OrderOutcome.traded(auction.orders()),
                curve(auction, Side.SELL, Comparator.naturalOrder()),
                curve(auction, Side.BUY, Comparator.reverseOrder()));
    }

    @Operation(summary = "List the price and volume of cleared auctions")
    @GetMapping(Routes.COMMUNITY + "/auctions")
    Page<Results.AuctionSummary> listAuctions(
            Community community,
            @RequestParam Moment from,
            @RequestParam Moment to,
            @RequestParam(required = false) @Nullable Integer replay,
            @Valid @ParameterObject Paging paging) {
        PeriodRange range = Moment.range(from, to, community.calendar(), Moment.MAX_DAYS);
        Instant first = paging.after(Moment::new)
                .map(last -> last.in(community.calendar()).plusSeconds(1))
                .filter(range.start()::isBefore)
                .orElse(range.start());
        return paging.page(
                results.summaries(community, first, range.end(), replay, paging.fetch()),
                summary -> summary.start().toString());
    }

    private static List<CurveStep> curve(ClearedAuction auction, Side side, Comparator<Price> order) {
        SortedMap<Price, Energy> byPrice = new TreeMap<>(order);
        auction.orders().stream()
                .filter(outcome -> outcome.order().side() == side
                        && outcome.reason() != OrderOutcome.Reason.NOT_A_MEMBER
                        && !outcome.curtailed().equals(outcome.order().energy()))
                .forEach(outcome -> byPrice.merge(
                        outcome.order().price(), outcome.order().energy().minus(outcome.curtailed()), Energy::plus));
        List<CurveStep> steps = new ArrayList<>();
        byPrice.forEach((price, energy) -> steps.add(new CurveStep(
                price,
                steps.isEmpty() ? energy : steps.get(steps.size() - 1).kwh().plus(energy))));
        return steps;
    }
}
