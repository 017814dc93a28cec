package org.commonwatt.market.dso.status;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Clock;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.files.BadValueException;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.Validity;
import org.commonwatt.market.auctions.results.Publication;
import org.commonwatt.market.auctions.results.Results;
import org.commonwatt.market.auctions.trading.Gates;
import org.commonwatt.market.core.check.Instruction;
import org.commonwatt.market.networks.Networks;
import org.commonwatt.market.networks.flexibility.Instructions;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.Stored;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
import org.commonwatt.powerflow.model.Network;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Networks")
@Access({Role.OPERATOR, Role.DSO})
@RestController
@RequestMapping(Routes.COMMUNITY + "/networks/{network}/instructions")
class InstructionController {

    record InstructionInput(
            @Schema(
                    description =
                            "A `limit` caps the power at `kw`; `flexibility` lowers it by `kw` from what is planned at the gate.")
            @NotNull
            Instruction.Type type,

            @NotNull Instruction.Direction direction,

            @NotNull @Min(0) @Max(1_000_000) @Digits(integer = 7, fraction = 3)
            BigDecimal kw,

            @Schema(
                    description = "For a limit: whether `kw` is for each connection, rather than for their net sum.",
                    defaultValue = "false")
            @Nullable
            Boolean perConnection,

            @Schema(description = "Only the connections behind this line or transformer. All unless given.")
            @Size(max = 300)
            @Nullable
            String element,

            @NotNull Moment from,
            @NotNull Moment to) {}

    record Receipt(
            Instruction instruction,

            @Schema(description = "Periods of its window whose auctions had cleared already, and do not change.")
            List<Instant> tooLateFor) {}

    private final Instructions instructions;
    private final Networks networks;
    private final Gates gates;
    private final Results results;
    private final Clock clock;

    InstructionController(Instructions instructions, Networks networks, Gates gates, Results results, Clock clock) {
        this.instructions = instructions;
        this.networks = networks;
        this.gates = gates;
        this.results = results;
        this.clock = clock;
    }

    @Operation(
            summary = "Impose a limit, or ask for flexibility",
            description = "Every auction that clears from now on obeys it in the periods that its window touches.")
    @Transactional
    @ProblemCodes({ProblemCode.NETWORK_NOT_FOUND, ProblemCode.ID_TAKEN})
    @PutMapping("/{instruction}")
    ResponseEntity<Receipt> putInstruction(
            Community community,
            @PathVariable String network,
            @PathVariable String instruction,
            @Valid @RequestBody InstructionInput input) {
        PeriodCalendar calendar = community.calendar();
        Moment.validity(input.from(), input.to(), calendar);
        Network model = networks.require(community, network).circuit().network();
        boolean perConnection = Boolean.TRUE.equals(input.perConnection());
        if (perConnection && input.type() != Instruction.Type.LIMIT) {
            throw ProblemException.invalidField("perConnection", "is only for a limit");
        }
        if (input.element() != null && model.loadsBehind(input.element()).isEmpty()) {
            throw ProblemException.invalidField(
                    "element",
                    "the network has no line or transformer " + BadValueException.quote(input.element())
                            + " that alone supplies any load");
        }
        if (instructions
                .find(community, instruction)
                .filter(other -> !other.networkId().equals(network))
                .isPresent()) {
            throw new ProblemException(
                    ProblemCode.ID_TAKEN,
                    "Another network has an instruction '" + instruction + "'; choose another id.");
        }
        Instruction terms = new Instruction(
                instruction,
                network,
                input.type(),
                input.direction(),
                input.kw().setScale(3, RoundingMode.UNNECESSARY),
                perConnection,
                input.element(),
                input.from().in(calendar),
                input.to().in(calendar));
        gates.hold(community);
        boolean created = instructions
                .put(community, instruction, terms, new Validity(terms.from(), terms.to()))
                .created();
        Instant from = calendar.periodAt(Collections.max(List.of(terms.from(), clock.instant())))
                .start();
        return new Stored<>(
                        new Receipt(
                                terms,
                                results.cleared(community, from, terms.to(), Publication.LIVE).stream()
                                        .sorted()
                                        .toList()),
                        created)
                .toResponse();
    }

    @Operation(summary = "Withdraw an instruction", description = "Auctions that have cleared do not change.")
    @Transactional
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @ProblemCodes(ProblemCode.NETWORK_NOT_FOUND)
    @DeleteMapping("/{instruction}")
    void withdrawInstruction(Community community, @PathVariable String network, @PathVariable String instruction) {
        networks.require(community, network);
        if (instructions
                .find(community, instruction)
                .filter(found -> found.networkId().equals(network))
                .isPresent()) {
            instructions.withdraw(community, instruction);
        }
    }

    @Operation(summary = "List a network's instructions")
    @ProblemCodes(ProblemCode.NETWORK_NOT_FOUND)
    @GetMapping
    Page<Instruction> listInstructions(
            Community community, @PathVariable String network, @Valid @ParameterObject Paging paging) {
        networks.require(community, network);
        return paging.pageOfAll(
                instructions.all(community).values().stream()
                        .filter(found -> found.networkId().equals(network)),
                Instruction::id);
    }
}
