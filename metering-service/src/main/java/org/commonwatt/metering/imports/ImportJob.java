package org.commonwatt.metering.imports;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;
import org.commonwatt.files.Document;
import org.commonwatt.files.Upload;
import org.commonwatt.metering.formats.MeterFile;
import org.commonwatt.metering.formats.MeterFormat;
import org.commonwatt.metering.formats.MeterFormats;
import org.commonwatt.metering.formats.ReadOptions;
import org.commonwatt.metering.formats.ReadingSink;
import org.commonwatt.metering.members.Holdings;
import org.commonwatt.metering.members.Membership;
import org.commonwatt.metering.readings.Intake;
import org.commonwatt.metering.readings.IntakeReport;
import org.commonwatt.metering.readings.ReadingStore;
import org.commonwatt.platform.community.Community;
import org.commonwatt.platform.jobs.JobHandler;
import org.commonwatt.platform.jobs.RunningJob;
import org.jspecify.annotations.Nullable;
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

    record Input(@Nullable String format, ReadOptions options, UnknownMeters unknownMeters, boolean dryRun) {}

    record Result(String format, @JsonUnwrapped IntakeReport report, boolean dryRun) {}

    private final Holdings holdings;
    private final Membership membership;
    private final ReadingStore store;

    ImportJob(Holdings holdings, Membership membership, ReadingStore store) {
        this.holdings = holdings;
        this.membership = membership;
        this.store = store;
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
    public Result run(RunningJob job, Input input) throws IOException {
        Community community = job.community();
        boolean register = input.unknownMeters() == UnknownMeters.REGISTER;
        try (Intake intake =
                new Intake(community.calendar(), register ? id -> true : holdings.meterIds(community)::contains)) {
            String format = read(job, input, intake);
            Map<String, Instant> firstReadings = intake.firstReadings();
            DoubleConsumer progress = share -> job.progress(0.5 + share / 2);
            if (input.dryRun()) {
                return new Result(format, store.preview(community, intake, progress), true);
            }
            if (register) {
                membership.register(community, firstReadings);
            }
            return new Result(format, store.store(community, intake, job.id(), progress), false);
        }
    }

    /** Returns the names of the formats that it found. */
    private static String read(RunningJob job, Input input, Intake intake) throws IOException {
        Set<String> formats = new TreeSet<>();
        try (Upload upload = Upload.unpack(job.attachment(), MAX_UNPACKED_BYTES)) {
            upload.onProgress(share -> job.progress(share / 2));
            for (Document document : upload.documents()) {
                MeterFile file = new MeterFile(document, input.options());
                ReadingSink sink = intake.sink(document.path());
                Optional<MeterFormat> format = input.format() == null
                        ? MeterFormats.detect(file)
                        : Optional.of(MeterFormats.named(input.format()));
                if (format.isPresent()) {
                    formats.add(format.get().id());
                    format.get().read(file, sink);
                } else {
                    sink.warn(document.label() + " is in no known format, and was left out.");
                }
            }
        }
        if (formats.isEmpty()) {
            throw MeterFormats.noneRecognised();
        }
        return String.join(", ", formats);
    }
}
