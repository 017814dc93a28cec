package org.commonwatt.market.households;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Page;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Forecasts")
@RestController
class SignalController {

    private final HouseholdSignals signals;

    SignalController(HouseholdSignals signals) {
        this.signals = signals;
    }

    @Operation(
            summary = "Read a household's price and traffic light for 24 hours",
            description = "The next three hours never change.")
    @Access({Role.OPERATOR, Role.MEMBER, Role.DEVICE})
    @ProblemCodes(ProblemCode.MEMBER_NOT_FOUND)
    @GetMapping(Routes.COMMUNITY + "/members/{member}/signal")
    Page<HouseholdSignal> getSignal(Community community, @PathVariable String member) {
        return new Page<>(signals.day(community, member), null);
    }
}
