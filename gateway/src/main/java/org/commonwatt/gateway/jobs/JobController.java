package org.commonwatt.gateway.jobs;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.commonwatt.platform.db.Key;
import org.commonwatt.platform.jobs.Job;
import org.commonwatt.platform.jobs.JobStore;
import org.commonwatt.platform.problems.ProblemException;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Routes;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Jobs")
@RestController
class JobController {
    private final JobStore jobs;

    JobController(JobStore jobs) {
        this.jobs = jobs;
    }

    @Operation(
            summary = "Read a job",
            description = "Poll it until it has succeeded or failed. A failed job has changed nothing.")
    @Access(Role.OPERATOR)
    @GetMapping(Routes.COMMUNITY + "/jobs/{job}")
    Job getJob(@PathVariable String community, @PathVariable String job) {
        return jobs.find(new Key(community, job)).orElseThrow(() -> ProblemException.notFound("job", job));
    }
}
