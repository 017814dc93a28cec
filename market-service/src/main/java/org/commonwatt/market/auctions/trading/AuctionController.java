package org.commonwatt.market.auctions.trading;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.market.auctions.results.Results;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Caller;
import org.commonwatt.platform.security.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Auctions")
@RestController
@RequestMapping(Routes.COMMUNITY + "/auctions/{start}")
class AuctionController {

    private final OrderDesk desk;
    private final EarlyClearing clearing;
    private final Auctions auctions;

    AuctionController(OrderDesk desk, EarlyClearing clearing, Auctions auctions) {
        this.desk = desk;
        this.clearing = clearing;
        this.auctions = auctions;
    }

    @Operation(
            summary = "Place or replace an order",
            description =
                    "A meter's orders take the place of its standing order, and are its position in the network check.")
    @Access({Role.OPERATOR, Role.MEMBER})
    @ProblemCodes({ProblemCode.GATE_CLOSED, ProblemCode.TOO_MANY_ORDERS})
    @PutMapping("/orders/{order}")
    ResponseEntity<Auction.AuctionOrder> putOrder(
            Author author,
            Community community,
            @PathVariable Moment start,
            @PathVariable String order,
            @Valid @RequestBody OrderInput input) {
        return desk.place(author, community, start, order, input).toResponse();
    }

    @Operation(summary = "Cancel an order")
    @Access({Role.OPERATOR, Role.MEMBER})
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @ProblemCodes(ProblemCode.GATE_CLOSED)
    @DeleteMapping("/orders/{order}")
    void cancelOrder(Author author, Community community, @PathVariable Moment start, @PathVariable String order) {
        desk.cancel(author, community, start, order);
    }

    @Operation(
            summary = "Close the gate now",
            description = "An auction that has cleared already is returned as it is.")
    @Access(Role.OPERATOR)
    @ProblemCodes(ProblemCode.PERIOD_ENDED)
    @PostMapping("/clearing")
    Auction clearAuction(Author author, Community community, @PathVariable Moment start) {
        return clearing.clear(author, community, start);
    }

    @Operation(summary = "Read an auction")
    @Access({Role.OPERATOR, Role.MEMBER})
    @ProblemCodes(ProblemCode.AUCTION_NOT_FOUND)
    @GetMapping
    Auction getAuction(
            Caller caller,
            Community community,
            @PathVariable Moment start,
            @Parameter(description = Results.WHICH_REPLAY) @RequestParam(required = false) @Nullable Integer replay) {
        return auctions.read(caller, community, start.period("start", community.calendar()), replay);
    }
}
