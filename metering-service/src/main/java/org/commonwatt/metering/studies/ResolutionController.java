package org.commonwatt.metering.studies;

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

@Tag(name = "Studies")
@RestController
class ResolutionController {
    private final ResolutionStudies studies;

    ResolutionController(ResolutionStudies studies) {
        this.studies = studies;
    }

    @Operation(summary = "Find the use of the grid that netting by period hides")
    @JobResult(ResolutionJob.ResolutionStudy.class)
    @Access(Role.OPERATOR)
    @ResponseStatus(HttpStatus.ACCEPTED)
    @ProblemCodes(job = ProblemCode.TOO_LITTLE_DATA)
    @PostMapping(Routes.COMMUNITY + "/resolution-studies")
    ResponseEntity<Job> studyResolution(
            Author author, Community community, @Valid @RequestBody ResolutionStudies.ResolutionInput input) {
        return studies.submit(author, community, input).toResponse();
    }
}
