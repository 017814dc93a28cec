package org.commonwatt.metering.imports;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.io.IOException;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.metering.storage.Withdrawals;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.jobs.Job;
import org.commonwatt.platform.jobs.JobResult;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.uploads.FileBody;
import org.commonwatt.platform.uploads.FileParameters;
import org.commonwatt.platform.uploads.IncomingFile;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Readings")
@Access(Role.OPERATOR)
@RestController
@RequestMapping(Routes.COMMUNITY + "/imports")
class ImportController {
    private final Imports imports;
    private final ImportLog log;

    ImportController(Imports imports, ImportLog log) {
        this.imports = imports;
        this.log = log;
    }

    @Operation(summary = "Import a meter file")
    @FileBody
    @JobResult(ImportJob.ImportResult.class)
    @ResponseStatus(HttpStatus.ACCEPTED)
    @ProblemCodes(
            job = {
                ProblemCode.COMMUNITY_CHANGED,
                ProblemCode.METER_IN_USE,
                ProblemCode.NO_READINGS,
                ProblemCode.UNKNOWN_METERS
            })
    @PostMapping
    ResponseEntity<Job> importReadings(
            Author author,
            Community community,
            @Valid @ParameterObject ImportParameters parameters,
            @Valid @ParameterObject FileParameters file,
            IncomingFile incoming)
            throws IOException {
        return imports.submit(author, community, parameters, file, incoming).toResponse();
    }

    @Operation(
            summary = "List the imports",
            description = "Oldest first. The job of the same id has each one's report.")
    @GetMapping
    Page<ImportLog.MeterImport> listImports(Community community, @Valid @ParameterObject Paging paging) {
        return paging.page(
                log.list(community, paging.after(Long::parseLong).orElse(0L), paging.fetch()),
                item -> String.valueOf(item.number()));
    }

    @Operation(summary = "Read an import")
    @ProblemCodes(ProblemCode.IMPORT_NOT_FOUND)
    @GetMapping("/{importId}")
    ImportLog.MeterImport getImport(Community community, @PathVariable String importId) {
        return log.require(community, importId);
    }

    @Operation(
            summary = "Withdraw an import",
            description =
                    "Its values give way to what other imports and batches said, or to estimates. Issued bills stay; correct them afterwards.")
    @JobResult(Withdrawals.Outcome.class)
    @ResponseStatus(HttpStatus.ACCEPTED)
    @ProblemCodes(ProblemCode.IMPORT_NOT_FOUND)
    @PostMapping("/{importId}/withdrawal")
    ResponseEntity<Job> withdrawImport(Author author, Community community, @PathVariable String importId) {
        return imports.withdraw(author, community, importId).toResponse();
    }
}
