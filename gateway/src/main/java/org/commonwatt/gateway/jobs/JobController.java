package org.commonwatt.gateway.jobs;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.jobs.Job;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.CsvDownload;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Jobs")
@RestController
class JobController {
    private final JobDesk jobs;

    JobController(JobDesk jobs) {
        this.jobs = jobs;
    }

    @Operation(
            summary = "Read a job",
            description = "Poll it until it has succeeded or failed. A failed job has changed nothing.")
    @Access(Role.OPERATOR)
    @ProblemCodes(ProblemCode.JOB_NOT_FOUND)
    @GetMapping(Routes.COMMUNITY + "/jobs/{job}")
    Job getJob(@PathVariable String community, @PathVariable String job) {
        return jobs.require(community, job);
    }

    @Operation(
            summary = "Cancel a job",
            description =
                    "It fails with the code `cancelled`, and stops within moments. One that has ended stays as it is.")
    @Access(Role.OPERATOR)
    @ProblemCodes(ProblemCode.JOB_NOT_FOUND)
    @PostMapping(Routes.COMMUNITY + "/jobs/{job}/cancellation")
    Job cancelJob(Author author, @PathVariable String community, @PathVariable String job) {
        return jobs.cancel(author, community, job);
    }

    @Operation(
            summary = "Download a job's result as CSV",
            description =
                    "`table` names a list in it, such as `scenarios` or `scenarios.members`. Unless given, it is the first.")
    @ApiResponse(
            responseCode = "200",
            description = "OK",
            content = @Content(mediaType = "text/csv", schema = @Schema(type = "string")))
    @Access(Role.OPERATOR)
    @ProblemCodes({ProblemCode.JOB_NOT_FOUND, ProblemCode.NO_RESULT})
    @GetMapping(Routes.COMMUNITY + "/jobs/{job}/result.csv")
    void downloadResult(
            @PathVariable String community,
            @PathVariable String job,
            @Parameter(
                            description =
                                    "Which list of the result to download. An empty name gives the result's own figures. The first list unless given.")
                    @RequestParam(required = false)
                    @Nullable
                    String table,
            HttpServletResponse response)
            throws IOException {
        ResultTable found = jobs.resultTable(community, job, table);
        List<String> columns = found.columns();
        try (CsvWriter csv = CsvDownload.open(response, "result.csv")) {
            csv.writeRecord(columns.stream().map(CsvDownload::text).toList());
            found.rows()
                    .forEach(row -> csv.writeRecord(columns.stream()
                            .map(column -> row.getOrDefault(column, ""))
                            .toList()));
        }
    }
}
