package org.commonwatt.market.auctions.trading;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.market.core.bidding.Strategy;
import org.commonwatt.market.core.dispatch.DispatchSettings;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.clients.MeteringClient;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Auctions")
@RestController
@RequestMapping(Routes.COMMUNITY)
class ChoiceController {

    private static final String WHOLE = "Replaces all settings: one that is left out goes back to its default.";

    private final Choices choices;
    private final ChoiceChanges choosing;
    private final MeteringClient metering;

    ChoiceController(Choices choices, ChoiceChanges choosing, MeteringClient metering) {
        this.choices = choices;
        this.choosing = choosing;
        this.metering = metering;
    }

    @Operation(summary = "Set how the market runs", description = WHOLE)
    @Access(Role.OPERATOR)
    @PutMapping("/market-settings")
    MarketSettings putMarketSettings(Author author, Community community, @RequestBody MarketSettings settings) {
        return choosing.setMarket(author, community, settings);
    }

    @Operation(summary = "Read how the market runs")
    @Access({Role.OPERATOR, Role.MEMBER})
    @GetMapping("/market-settings")
    MarketSettings getMarketSettings(Community community) {
        return choices.market(community);
    }

    @Operation(summary = "Set how batteries and cars are run", description = WHOLE)
    @Access(Role.OPERATOR)
    @PutMapping("/dispatch-settings")
    DispatchSettings putDispatchSettings(Author author, Community community, @RequestBody DispatchSettings settings) {
        return choosing.setDispatch(author, community, settings);
    }

    @Operation(summary = "Read how batteries and cars are run")
    @Access({Role.OPERATOR, Role.MEMBER})
    @GetMapping("/dispatch-settings")
    DispatchSettings getDispatchSettings(Community community) {
        return choices.dispatch(community);
    }

    @Operation(
            summary = "Choose a member's standing strategy",
            description = "It bids for each of their meters that has no order of its own.")
    @Access({Role.OPERATOR, Role.MEMBER})
    @ProblemCodes(ProblemCode.MEMBER_NOT_FOUND)
    @PutMapping("/members/{member}/strategy")
    Strategy putStrategy(
            Author author, Community community, @PathVariable String member, @RequestBody Strategy strategy) {
        return choosing.setStrategy(author, community, member, strategy);
    }

    @Operation(
            summary = "Read a member's standing strategy",
            description = "The community's, unless they have chosen their own.")
    @Access({Role.OPERATOR, Role.MEMBER})
    @ProblemCodes(ProblemCode.MEMBER_NOT_FOUND)
    @GetMapping("/members/{member}/strategy")
    Strategy getStrategy(Community community, @PathVariable String member) {
        metering.requireMember(community, member);
        return choices.strategy(community, member);
    }

    @Operation(summary = "Go back to the community's strategy")
    @Access({Role.OPERATOR, Role.MEMBER})
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @DeleteMapping("/members/{member}/strategy")
    void deleteStrategy(Author author, Community community, @PathVariable String member) {
        choosing.withdrawStrategy(author, community, member);
    }
}
