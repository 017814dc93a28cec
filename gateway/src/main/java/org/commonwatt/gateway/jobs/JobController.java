package org.commonwatt.gateway.jobs;

import static java.util.Objects.requireNonNullElse;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.commonwatt.contracts.Json;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.db.Key;
import org.commonwatt.platform.jobs.Job;
import org.commonwatt.platform.jobs.JobStore;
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
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;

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
    @ProblemCodes(ProblemCode.JOB_NOT_FOUND)
    @GetMapping(Routes.COMMUNITY + "/jobs/{job}")
    Job getJob(@PathVariable String community, @PathVariable String job) {
        return jobs.find(new Key(community, job))
                .orElseThrow(() -> ProblemException.notFound(ProblemCode.JOB_NOT_FOUND, job));
    }

    @Operation(
            summary = "Cancel a job",
            description =
                    "It fails with the code `cancelled`, and stops within moments. One that has ended stays as it is.")
    @Access(Role.OPERATOR)
    @ProblemCodes(ProblemCode.JOB_NOT_FOUND)
    @PostMapping(Routes.COMMUNITY + "/jobs/{job}/cancellation")
    Job cancelJob(@PathVariable String community, @PathVariable String job) {
        jobs.cancel(new Key(community, job));
        return getJob(community, job);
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
            @RequestParam(required = false) @Nullable String table,
            HttpServletResponse response)
            throws IOException {
        String stored = getJob(community, job).result();
        if (stored == null) {
            throw new ProblemException(
                    ProblemCode.NO_RESULT, "Job " + job + " has not succeeded, so it has no result.");
        }
        JsonNode result = Json.LENIENT
                .reader()
                .with(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                .readTree(stored);
        List<String> tables = ResultTable.paths(result);
        if (table != null && !table.isEmpty() && !tables.contains(table)) {
            throw ProblemException.invalidField(
                    "table", "must be empty, for the result's own figures, or one of: " + String.join(", ", tables));
        }
        ResultTable found = ResultTable.of(result, requireNonNullElse(table, tables.isEmpty() ? "" : tables.get(0)));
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
