package org.commonwatt.market.networks;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.files.BadValueException;
import org.commonwatt.powerflow.solver.Circuit;
import org.commonwatt.powerflow.solver.PowerFlow;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Solves a network with loads that a caller gives. It stores nothing. */
@Component
class PowerFlows {
    private static final long MAX_KW = 1_000_000_000;

    record PowerFlowInput(
            @Schema(
                    description =
                            "The loads to set, each once. A load that is left out keeps the power that the model gives it.")
            @Nullable
            List<@NotNull @Valid LoadInput> loads) {}

    record LoadInput(
            @Schema(description = "The name of a load of the model, in any letter case.") @NotNull
            String id,

            @Schema(description = "Its active power over all its phases. Import is positive.")
            @NotNull
            @Min(-MAX_KW)
            @Max(MAX_KW)
            Double kw,

            @Schema(
                    description = "Its reactive power over all its phases. Lagging is positive.",
                    defaultValue = "" + LoadInput.DEFAULT_KVAR)
            @Min(-MAX_KW)
            @Max(MAX_KW)
            @Nullable
            Double kvar) {
        static final double DEFAULT_KVAR = 0;
    }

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

    PowerFlows(Networks networks) {
        this.networks = networks;
    }

    PowerFlowResult solve(Community community, String network, @Nullable PowerFlowInput input) {
        Circuit circuit = networks.require(community, network).circuit();
        PowerFlow flow = new PowerFlow(circuit);
        Set<Integer> given = new HashSet<>();
        for (LoadInput load : input == null || input.loads() == null ? List.<LoadInput>of() : input.loads()) {
            String field = "loads[" + given.size() + "].id";
            int number = circuit.findLoad(load.id())
                    .orElseThrow(() -> ProblemException.invalidField(
                            field,
                            Message.of("networks.no-such-load").with("name", BadValueException.quote(load.id()))));
            if (!given.add(number)) {
                throw ProblemException.invalidField(
                        field,
                        Message.of("networks.load-given-twice").with("name", BadValueException.quote(load.id())));
            }
            flow.setLoad(number, load.kw() * 1000, requireNonNullElse(load.kvar(), LoadInput.DEFAULT_KVAR) * 1000);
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
