package org.commonwatt.metering.imports;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.commonwatt.contracts.community.Capacity;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.files.Document;
import org.commonwatt.files.ReadOptions;
import org.commonwatt.files.SourceFile;
import org.commonwatt.files.UnreadableFileException;
import org.commonwatt.files.Upload;
import org.commonwatt.metering.core.formats.MeterFile;
import org.commonwatt.metering.core.formats.MeterFormat;
import org.commonwatt.metering.core.formats.MeterFormats;
import org.commonwatt.metering.core.formats.ReadingSink;
import org.commonwatt.metering.intake.Intake;
import org.commonwatt.metering.intake.IntakeReport;
import org.commonwatt.metering.members.Holdings;
import org.commonwatt.metering.members.Membership;
import org.commonwatt.metering.storage.ReadingStore;
import org.commonwatt.metering.storage.Source;
import org.commonwatt.platform.jobs.JobHandler;
import org.commonwatt.platform.jobs.RunningJob;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads an upload and stores its readings. */
@Component
class ImportJob implements JobHandler<ImportJob.Input> {
    static final long MAX_UPLOAD_BYTES = 2L << 30;

    private static final long MAX_UNPACKED_BYTES = 4L << 30;

    enum UnknownMeters {
        REJECT,
        REGISTER
    }

    record Input(
            @Nullable String format,
            @Nullable String meter,
            ReadOptions options,
            UnknownMeters unknownMeters,
            boolean dryRun) {}

    record ImportResult(
            @Schema(description = "The import's id, by which it can be withdrawn.")
            String id,

            String format,
            boolean dryRun,
            @JsonUnwrapped IntakeReport report) {}

    private final Holdings holdings;
    private final Membership membership;
    private final Mappings mappings;
    private final ReadingStore store;
    private final ImportLog log;
    private final JdbcClient jdbc;

    ImportJob(
            Holdings holdings,
            Membership membership,
            Mappings mappings,
            ReadingStore store,
            ImportLog log,
            JdbcClient jdbc) {
        this.holdings = holdings;
        this.membership = membership;
        this.mappings = mappings;
        this.store = store;
        this.log = log;
        this.jdbc = jdbc;
    }

    @Override
    public String kind() {
        return "import";
    }

    @Override
    public Class<Input> inputType() {
        return Input.class;
    }

    @Override
    public ImportResult run(RunningJob job, Input input) throws IOException {
        Community community = job.community();
        boolean register = input.unknownMeters() == UnknownMeters.REGISTER;
        Map<String, Capacity> known = holdings.capacities(community);
        try (Intake intake = new Intake(
                community.calendar(),
                id -> Optional.ofNullable(known.getOrDefault(id, register ? Capacity.UNKNOWN : null)))) {
            String format = read(job, input, intake);
            intake.requireAnything();
            // A dry run does everything and then takes it back, so it reports exactly what an import would.
            jdbc.sql("SAVEPOINT before_import").update();
            if (register) {
                membership.register(community, intake.firstReadings());
            }
            IntakeReport report =
                    store.store(community, intake, Source.IMPORT, job.id(), share -> job.progress(0.5 + share / 2));
            log.add(community, job.id(), format, report);
            if (input.dryRun()) {
                jdbc.sql("ROLLBACK TO before_import").update();
            }
            return new ImportResult(job.id(), format, input.dryRun(), report);
        }
    }

    /** Returns the names of the formats that it found. */
    private String read(RunningJob job, Input input, Intake intake) throws IOException {
        MeterFormats formats = mappings.formats(job.community());
        Set<String> found = new TreeSet<>();
        try (Upload upload = Upload.unpack(job.attachment(), MAX_UNPACKED_BYTES)) {
            upload.onProgress(share -> job.progress(share / 2));
            UnreadableFileException refusal = null;
            for (Document document : upload.documents()) {
                SourceFile file = new SourceFile(document, input.options());
                ReadingSink sink = intake.sink(document.path());
                Optional<MeterFormat> format = formats.choose(file, input.format());
                if (format.isPresent()) {
                    found.add(format.get().id());
                    format.get().read(new MeterFile(file, input.meter()), sink);
                    file.encodingWarning().map(Message::verbatim).ifPresent(sink::warn);
                } else {
                    refusal = refusal != null ? refusal : formats.refusal(file, input.format());
                    sink.warn(Message.of("metering.file-left-out").with("file", document.label()));
                }
            }
            if (found.isEmpty()) {
                throw requireNonNull(refusal);
            }
        }
        if (input.meter() != null && !intake.meterIds().contains(input.meter())) {
            intake.sink("").warn(Message.of("metering.meter-not-used").with("meter", input.meter()));
        }
        return String.join(", ", found);
    }
}
