package org.commonwatt.market.networks;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.files.BadValueException;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.commonwatt.powerflow.solver.Circuit;
import org.commonwatt.powerflow.solver.PowerFlow;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Networks")
@RestController
class PowerFlowController {
    private static final long MAX_KW = 1_000_000_000;

    record PowerFlowInput(@Nullable List<@NotNull @Valid LoadInput> loads) {}

    record LoadInput(
            @Schema(description = "In any letter case.") @NotNull
            String id,

            @Schema(description = "Import is positive.") @NotNull @Min(-MAX_KW) @Max(MAX_KW)
            Double kw,

            @Schema(description = "Lagging is positive.", defaultValue = "0") @Min(-MAX_KW) @Max(MAX_KW) @Nullable
            Double kvar) {}

    record PowerFlowResult(
            boolean converged,

            @Schema(description = "To earth. Empty if it did not converge.")
            List<NodeVoltage> voltages) {}

    record NodeVoltage(
            String bus,
            @Schema(allowableValues = {"A", "B", "C", "N"}) String phase,
            double volts,
            double degrees) {}

    private final Networks networks;

    PowerFlowController(Networks networks) {
        this.networks = networks;
    }

    @Operation(
            summary = "Solve one snapshot of a network",
            description =
                    "Uses the latest model and the source voltage and taps of its settings. Loads given are constant power; the others stay as in the model.")
    @Access({Role.OPERATOR, Role.DSO})
    @ProblemCodes(ProblemCode.NETWORK_NOT_FOUND)
    @PostMapping(Routes.COMMUNITY + "/networks/{network}/power-flows")
    PowerFlowResult solvePowerFlow(
            Community community,
            @PathVariable String network,
            @Valid @RequestBody(required = false) @Nullable PowerFlowInput input) {
        Circuit circuit = networks.require(community, network).circuit();
        PowerFlow flow = new PowerFlow(circuit);
        Set<Integer> given = new HashSet<>();
        for (LoadInput load : input == null || input.loads() == null ? List.<LoadInput>of() : input.loads()) {
            String field = "loads[" + given.size() + "].id";
            int number = circuit.findLoad(load.id())
                    .orElseThrow(() -> ProblemException.invalidField(
                            field, "the network has no load " + BadValueException.quote(load.id())));
            if (!given.add(number)) {
                throw ProblemException.invalidField(field, BadValueException.quote(load.id()) + " is given twice");
            }
            flow.setLoad(number, load.kw() * 1000, requireNonNullElse(load.kvar(), 0.0) * 1000);
        }
        if (flow.solve() == PowerFlow.Outcome.DIVERGED) {
            return new PowerFlowResult(false, List.of());
        }
        return new PowerFlowResult(
                true,
                flow.nodeVolts().entrySet().stream()
                        .map(node -> new NodeVoltage(
                                node.getKey().bus(),
                                node.getKey().conductor().name(),
                                node.getValue().abs(),
                                node.getValue().degrees()))
                        .toList());
    }
}
