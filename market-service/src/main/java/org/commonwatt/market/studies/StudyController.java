package org.commonwatt.market.studies;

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
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Studies")
@Access(Role.OPERATOR)
@RestController
@RequestMapping(Routes.COMMUNITY)
class StudyController {
    private final Studies studies;

    StudyController(Studies studies) {
        this.studies = studies;
    }

    @Operation(
            summary = "Compare ways to run batteries and cars",
            description = "With the auction and the network check, on the readings less what real batteries did.")
    @JobResult(ControlJob.ControlComparison.class)
    @ResponseStatus(HttpStatus.ACCEPTED)
    @ProblemCodes(
            value = ProblemCode.NOT_STORAGE,
            job = {ProblemCode.READINGS_MISSING, ProblemCode.TARIFF_MISSING})
    @PostMapping("/control-comparisons")
    ResponseEntity<Job> compareControls(Author author, Community community, @Valid @RequestBody ControlInput input) {
        return studies.compareControls(author, community, input).toResponse();
    }

    @Operation(summary = "Find the best sizes of solar, wind and battery, and who should own them")
    @JobResult(SizingJob.SizingStudy.class)
    @ResponseStatus(HttpStatus.ACCEPTED)
    @ProblemCodes(
            job = {
                ProblemCode.NOT_ON_NETWORK,
                ProblemCode.READINGS_MISSING,
                ProblemCode.TARIFF_MISSING,
                ProblemCode.TOO_LITTLE_DATA
            })
    @PostMapping("/sizing-studies")
    ResponseEntity<Job> studySizes(Author author, Community community, @Valid @RequestBody SizingInput input) {
        return studies.studySizes(author, community, input).toResponse();
    }

    @Operation(summary = "Find how much more generation, or how many cars, the networks take")
    @JobResult(HostingJob.HostingStudy.class)
    @ResponseStatus(HttpStatus.ACCEPTED)
    @ProblemCodes(job = {ProblemCode.NOT_ON_NETWORK, ProblemCode.READINGS_MISSING, ProblemCode.TOO_LITTLE_DATA})
    @PostMapping("/hosting-studies")
    ResponseEntity<Job> studyHosting(Author author, Community community, @Valid @RequestBody HostingInput input) {
        return studies.studyHosting(author, community, input).toResponse();
    }

    @Operation(summary = "Compare heating by heat pump, gas and hydrogen")
    @JobResult(HeatingJob.HeatingStudy.class)
    @ResponseStatus(HttpStatus.ACCEPTED)
    @ProblemCodes(
            job = {
                ProblemCode.NO_SOLUTION,
                ProblemCode.READINGS_MISSING,
                ProblemCode.TARIFF_MISSING,
                ProblemCode.TOO_LITTLE_DATA
            })
    @PostMapping("/heating-studies")
    ResponseEntity<Job> studyHeating(Author author, Community community, @Valid @RequestBody HeatingInput input) {
        return studies.studyHeating(author, community, input).toResponse();
    }
}
