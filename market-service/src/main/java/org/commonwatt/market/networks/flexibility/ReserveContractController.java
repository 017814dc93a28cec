package org.commonwatt.market.networks.flexibility;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.time.Instant;
import org.commonwatt.contracts.balancing.ReserveContract;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Balancing")
@Access(Role.OPERATOR)
@RestController
class ReserveContractController {

    private static final String CONTRACTS = Routes.COMMUNITY + "/reserve-contracts";

    private final ReserveContracts contracts;
    private final ReserveContracting contracting;

    ReserveContractController(ReserveContracts contracts, ReserveContracting contracting) {
        this.contracts = contracts;
        this.contracting = contracting;
    }

    @Operation(
            summary = "Record a reserve contract",
            description = "It replaces the contract of that id for all of its time. To end one, give it a `to`.")
    @PutMapping(CONTRACTS + "/{contract}")
    ResponseEntity<ReserveContract> putReserveContract(
            Author author,
            Community community,
            @PathVariable String contract,
            @Valid @RequestBody ContractInput input) {
        return contracting.put(author, community, contract, input).toResponse();
    }

    @Operation(summary = "Read a reserve contract")
    @ProblemCodes(ProblemCode.RESERVE_CONTRACT_NOT_FOUND)
    @GetMapping(CONTRACTS + "/{contract}")
    ReserveContract getReserveContract(Community community, @PathVariable String contract) {
        return contracts
                .find(community, contract)
                .orElseThrow(() -> ProblemException.notFound(ProblemCode.RESERVE_CONTRACT_NOT_FOUND, contract));
    }

    @Operation(summary = "List the reserve contracts")
    @GetMapping(CONTRACTS)
    Page<ReserveContract> listReserveContracts(Community community, @Valid @ParameterObject Paging paging) {
        return paging.pageOfAll(contracts.all(community).values().stream(), ReserveContract::id);
    }

    @Access(Role.SERVICE)
    @GetMapping(Routes.INTERNAL + "/reserve-contracts/{from}/{to}")
    ReserveContract.Book reserveBook(Community community, @PathVariable Instant from, @PathVariable Instant to) {
        return new ReserveContract.Book(
                contracts.during(community, community.calendar().overlapping(from, to)));
    }
}
