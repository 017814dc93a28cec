package org.commonwatt.market.networks;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Networks")
@RestController
class PowerFlowController {

    private final PowerFlows powerFlows;

    PowerFlowController(PowerFlows powerFlows) {
        this.powerFlows = powerFlows;
    }

    @Operation(
            summary = "Solve one snapshot of a network",
            description =
                    "Uses the latest model and the source voltage and taps of its settings. Loads given are constant power; the others stay as in the model.")
    @Access({Role.OPERATOR, Role.DSO})
    @ProblemCodes(ProblemCode.NETWORK_NOT_FOUND)
    @PostMapping(Routes.COMMUNITY + "/networks/{network}/power-flows")
    PowerFlows.PowerFlowResult solvePowerFlow(
            Community community,
            @PathVariable String network,
            @Valid @RequestBody(required = false) PowerFlows.@Nullable PowerFlowInput input) {
        return powerFlows.solve(community, network, input);
    }
}
