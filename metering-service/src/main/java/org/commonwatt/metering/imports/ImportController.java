package org.commonwatt.metering.imports;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.Valid;
import java.io.IOException;
import java.io.InputStream;
import org.commonwatt.files.DateOrder;
import org.commonwatt.files.DecimalStyle;
import org.commonwatt.metering.communities.Zones;
import org.commonwatt.metering.formats.MeterFormats;
import org.commonwatt.metering.formats.ReadOptions;
import org.commonwatt.platform.community.Community;
import org.commonwatt.platform.jobs.Job;
import org.commonwatt.platform.jobs.Jobs;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.FileBody;
import org.commonwatt.platform.web.Routes;
import org.commonwatt.platform.web.Uploads;
import org.commonwatt.platform.web.ValidId;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Readings")
@RestController
class ImportController {
    record ImportParameters(
            @Parameter(description = "Detected from the content unless given.") @Nullable
            String format,

            @Parameter(description = "The zone of times that state no offset.") @Nullable
            String timeZone,

            @Parameter(description = "The meter of a file that names none.") @ValidId @Nullable
            String meter,

            @Parameter(
                    description =
                            "`reject` (the default) leaves their rows out. `register` creates each, with a member of the same id.")
            ImportJob.@Nullable UnknownMeters unknownMeters,

            @Parameter(description = "For a file whose dates could all be read both ways.") @Nullable
            DateOrder dateOrder,

            @Parameter(description = "For a file whose numbers could all be read both ways.") @Nullable
            DecimalStyle decimal,

            @Parameter(description = "Report what would happen and store nothing.") @Nullable
            Boolean dryRun) {}

    private final Jobs jobs;
    private final ImportJob importJob;

    ImportController(Jobs jobs, ImportJob importJob) {
        this.jobs = jobs;
        this.importJob = importJob;
    }

    @Operation(
            summary = "Import a meter file",
            description =
                    "The job's result describes the file as read: `format`, `dryRun` and the fields of `IntakeReport`.")
    @Access(Role.OPERATOR)
    @FileBody
    @ResponseStatus(HttpStatus.ACCEPTED)
    @PostMapping(Routes.COMMUNITY + "/imports")
    ResponseEntity<Job> importReadings(
            Community community, @Valid @ParameterObject ImportParameters parameters, HttpServletRequest request)
            throws IOException {
        ImportJob.Input input = new ImportJob.Input(
                parameters.format() == null
                        ? null
                        : MeterFormats.named(parameters.format()).id(),
                new ReadOptions(
                        parameters.timeZone() == null ? null : Zones.parse(parameters.timeZone()),
                        parameters.meter(),
                        parameters.dateOrder(),
                        parameters.decimal()),
                requireNonNullElse(parameters.unknownMeters(), ImportJob.UnknownMeters.REJECT),
                Boolean.TRUE.equals(parameters.dryRun()));
        try (InputStream file = Uploads.receive(request, ImportJob.MAX_UPLOAD_BYTES)) {
            return jobs.submit(community, importJob, input, file);
        }
    }
}
