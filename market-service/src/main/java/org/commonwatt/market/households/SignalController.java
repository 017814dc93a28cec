package org.commonwatt.market.households;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.kernel.Price;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.clients.MeteringClient;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Page;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Forecasts")
@RestController
class SignalController {

    record HouseholdSignal(
            Instant start,
            Instant end,
            TrafficLight.Colour colour,
            TrafficLight.Advice advice,

            @Schema(
                    description =
                            "What one more kWh is expected to cost, with fees. It is a forecast, not a bill. Null with no tariff.")
            @Nullable
            Price price,

            @Schema(description = "What the community is expected to import.")
            BigDecimal communityKw,

            @Schema(description = "Whether it will not change again.")
            boolean frozen) {}

    private final Signals signals;
    private final MeteringClient metering;
    private final Clock clock;

    SignalController(Signals signals, MeteringClient metering, Clock clock) {
        this.signals = signals;
        this.metering = metering;
        this.clock = clock;
    }

    @Operation(
            summary = "Read a household's price and traffic light for 24 hours",
            description = "The next three hours never change.")
    @Access({Role.OPERATOR, Role.MEMBER, Role.DEVICE})
    @ProblemCodes(ProblemCode.MEMBER_NOT_FOUND)
    @GetMapping(Routes.COMMUNITY + "/members/{member}/signal")
    Page<HouseholdSignal> getSignal(Community community, @PathVariable String member) {
        metering.requireMember(community, member);
        Instant now = clock.instant();
        List<Roster.Holding> holdings = metering.roster(community).meters().stream()
                .flatMap(meter -> meter.holdings().stream())
                .filter(holding -> holding.memberId().equals(member))
                .toList();
        return new Page<>(
                signals.day(community, now).stream()
                        .map(signal -> new HouseholdSignal(
                                signal.start(),
                                signal.start().plus(community.calendar().length()),
                                signal.light().colour(),
                                signal.light().advice(),
                                holdings.stream()
                                        .filter(holding -> holding.validity().contains(signal.start()))
                                        .findFirst()
                                        .map(holding -> signal.prices().get(holding.tariffId()))
                                        .orElse(null),
                                signal.communityKw(),
                                Signals.isFrozen(signal.start(), now)))
                        .toList(),
                null);
    }
}
