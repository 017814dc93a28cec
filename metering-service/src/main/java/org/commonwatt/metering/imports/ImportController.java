package org.commonwatt.metering.imports;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.io.IOException;
import java.io.InputStream;
import org.commonwatt.contracts.ValidId;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.metering.core.formats.MeterFormats;
import org.commonwatt.metering.storage.Withdrawals;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.jobs.Job;
import org.commonwatt.platform.jobs.JobResult;
import org.commonwatt.platform.jobs.Jobs;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.uploads.FileBody;
import org.commonwatt.platform.uploads.FileParameters;
import org.commonwatt.platform.uploads.IncomingFile;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
import org.jspecify.annotations.Nullable;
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
    record ImportParameters(
            @Parameter(description = "A built-in format or a saved mapping. Detected from the content unless given.")
            @Nullable
            String format,

            @Parameter(description = "The meter of a file that names none.") @ValidId @Nullable
            String meter,

            @Parameter(
                    description =
                            "`reject` (the default) leaves their rows out. `register` creates each, with a member of the same id.")
            ImportJob.@Nullable UnknownMeters unknownMeters,

            @Parameter(description = "Report what would happen and store nothing.") @Nullable
            Boolean dryRun) {}

    private final Jobs jobs;
    private final ImportJob importJob;
    private final WithdrawalJob withdrawalJob;
    private final ImportLog log;
    private final Mappings mappings;

    ImportController(Jobs jobs, ImportJob importJob, WithdrawalJob withdrawalJob, ImportLog log, Mappings mappings) {
        this.jobs = jobs;
        this.importJob = importJob;
        this.withdrawalJob = withdrawalJob;
        this.log = log;
        this.mappings = mappings;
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
            Community community,
            @Valid @ParameterObject ImportParameters parameters,
            @Valid @ParameterObject FileParameters file,
            IncomingFile incoming)
            throws IOException {
        if (parameters.format() != null) {
            new MeterFormats(mappings.of(community)).requireKnown(parameters.format());
        }
        ImportJob.Input input = new ImportJob.Input(
                parameters.format(),
                parameters.meter(),
                file.toOptions(),
                requireNonNullElse(parameters.unknownMeters(), ImportJob.UnknownMeters.REJECT),
                Boolean.TRUE.equals(parameters.dryRun()));
        try (InputStream body = incoming.receive(ImportJob.MAX_UPLOAD_BYTES)) {
            return jobs.submit(community, importJob, input, body).toResponse();
        }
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
    ResponseEntity<Job> withdrawImport(Community community, @PathVariable String importId) {
        return jobs.submit(
                        community,
                        withdrawalJob,
                        new WithdrawalJob.Input(log.require(community, importId).id()))
                .toResponse();
    }
}
