package org.commonwatt.market.auctions.trading;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.time.Instant;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.market.auctions.results.ClearedAuction;
import org.commonwatt.market.auctions.results.Results;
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
            Community community,
            @PathVariable Moment start,
            @Parameter(description = Results.WHICH_REPLAY) @RequestParam(required = false) @Nullable Integer replay) {
        SettlementPeriod period = start.period("start", community.calendar());
        ClearedAuction auction = results.auction(community, period, replay)
                .orElseThrow(() -> new ProblemException(
                        ProblemCode.NOT_CLEARED,
                        Message.of("auctions.not-cleared").with("start", period.start())));
        return Curves.of(period.start(), auction);
    }

    @Operation(summary = "List the price and volume of cleared auctions")
    @GetMapping(Routes.COMMUNITY + "/auctions")
    Page<Results.AuctionSummary> listAuctions(
            Community community,
            @Parameter(description = "The start of the first period to list.") @RequestParam Moment from,
            @Parameter(
                            description = "The end of the last period to list, at most " + Moment.MAX_DAYS
                                    + " days after `from`.")
                    @RequestParam
                    Moment to,
            @Parameter(description = Results.WHICH_REPLAY) @RequestParam(required = false) @Nullable Integer replay,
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
}
