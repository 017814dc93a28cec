package org.commonwatt.market.auctions.replays;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.jobs.Job;
import org.commonwatt.platform.jobs.JobResult;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Auctions")
@RestController
class ReplayController {

    private final Replays replays;

    ReplayController(Replays replays) {
        this.replays = replays;
    }

    @Operation(
            summary = "Replay the market over past readings",
            description = "Covers the periods of the range that have ended.")
    @JobResult(ReplayTally.ReplayResult.class)
    @Access(Role.OPERATOR)
    @ResponseStatus(HttpStatus.ACCEPTED)
    @ProblemCodes(job = {ProblemCode.READINGS_MISSING, ProblemCode.TARIFF_MISSING})
    @PostMapping(Routes.COMMUNITY + "/auction-replays")
    ResponseEntity<Job> replayAuctions(Author author, Community community, @Valid @RequestBody ReplayInput input) {
        return replays.start(author, community, input).toResponse();
    }
}
