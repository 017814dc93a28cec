package org.commonwatt.market.dso.instructions;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.market.core.check.Instruction;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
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

    private final InstructionDesk desk;

    InstructionController(InstructionDesk desk) {
        this.desk = desk;
    }

    @Operation(
            summary = "Impose a limit, or ask for flexibility",
            description = "Every auction that clears from now on obeys it in the periods that its window touches.")
    @ProblemCodes({ProblemCode.NETWORK_NOT_FOUND, ProblemCode.ID_TAKEN})
    @PutMapping("/{instruction}")
    ResponseEntity<Receipt> putInstruction(
            Author author,
            Community community,
            @PathVariable String network,
            @PathVariable String instruction,
            @Valid @RequestBody InstructionInput input) {
        return desk.give(author, community, network, instruction, input).toResponse();
    }

    @Operation(summary = "Withdraw an instruction", description = "Auctions that have cleared do not change.")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @ProblemCodes(ProblemCode.NETWORK_NOT_FOUND)
    @DeleteMapping("/{instruction}")
    void withdrawInstruction(
            Author author, Community community, @PathVariable String network, @PathVariable String instruction) {
        desk.withdraw(author, community, network, instruction);
    }

    @Operation(summary = "List a network's instructions")
    @ProblemCodes(ProblemCode.NETWORK_NOT_FOUND)
    @GetMapping
    Page<Instruction> listInstructions(
            Community community, @PathVariable String network, @Valid @ParameterObject Paging paging) {
        return paging.pageOfAll(desk.list(community, network), Instruction::id);
    }
}
