package org.commonwatt.market.trading;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import org.commonwatt.platform.community.Community;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Routes;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Auctions")
@RestController
@RequestMapping(Routes.COMMUNITY + "/market-settings")
class MarketSettingsController {
    record MarketSettings(
            @Schema(description = "How long before its period an auction clears.", defaultValue = "5")
            @Min(0)
            @Max(720)
            @Nullable
            Integer gateClosureMinutes) {}

    private final Gates gates;
    private final MarketRepository markets;

    MarketSettingsController(Gates gates, MarketRepository markets) {
        this.gates = gates;
        this.markets = markets;
    }

    @Operation(
            summary = "Set how the market runs",
            description = "Replaces all settings: one that is left out goes back to its default.")
    @Access(Role.OPERATOR)
    @PutMapping
    MarketSettings putMarketSettings(Community community, @Valid @RequestBody MarketSettings settings) {
        gates.setGateClosure(
                community, requireNonNullElse(settings.gateClosureMinutes(), Market.DEFAULT_GATE_CLOSURE_MINUTES));
        return getMarketSettings(community);
    }

    @Operation(summary = "Read how the market runs")
    @Access({Role.OPERATOR, Role.MEMBER})
    @GetMapping
    MarketSettings getMarketSettings(Community community) {
        return new MarketSettings(markets.of(community).gateClosureMinutes());
    }
}
