package org.commonwatt.metering.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.ZoneOffset;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.commonwatt.contracts.Names;
import org.commonwatt.contracts.community.Capacity;
import org.commonwatt.files.Document;
import org.commonwatt.files.ReadOptions;
import org.commonwatt.files.SourceFile;
import org.commonwatt.files.Upload;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.metering.core.formats.Mapping;
import org.commonwatt.metering.core.formats.MeterFile;
import org.commonwatt.metering.core.formats.MeterFormat;
import org.commonwatt.metering.core.formats.MeterFormats;
import org.commonwatt.metering.core.series.Grade;

/** A file taken through its reader and the intake, short of storage. */
public record Imported(String format, List<String> values, IntakeReport report) {
    private static final Intake.EarlierUploads NONE = new Intake.EarlierUploads() {
        @Override
        public Optional<RegisterLog.Value> before(RegisterLog.Name name, long second) {
            return Optional.empty();
        }

        @Override
        public Optional<RegisterLog.Value> after(RegisterLog.Name name, long second) {
            return Optional.empty();
        }
    };

    /** Each value reads {@code meter channel start minutes kWh}, with its grade unless that is actual. Times are UTC. */
    public static Imported of(byte[] bytes, Map<String, Mapping> mappings) throws IOException {
        try (Upload upload = Upload.unpack(new ByteArrayInputStream(bytes), 8 << 20);
                var intake = new Intake(new PeriodCalendar(ZoneOffset.UTC, 30), id -> Optional.of(Capacity.UNKNOWN))) {
            var formats = new MeterFormats(mappings);
            String id = "";
            for (Document document : upload.documents()) {
                var file = new SourceFile(document, ReadOptions.NONE);
                MeterFormat format = formats.choose(file, null).orElse(null);
                if (format == null) {
                    throw formats.refusal(file, null);
                }
                format.read(new MeterFile(file, "given"), intake.sink(document.path()));
                id = format.id();
            }
            intake.resolveRegisters(NONE);
            Set<String> values = new LinkedHashSet<>();
            intake.drain(
                    (day, deliveries) -> deliveries.forEach((series, delivery) -> Stream.concat(
                                    delivery.values().stream(), delivery.totals().stream())
                            .forEach(value -> values.add(String.join(
                                            " ",
                                            series.meterId(),
                                            Names.of(series.channel()),
                                            value.span().from().toString().substring(5, 16),
                                            String.valueOf(value.seconds() / 60),
                                            BigDecimal.valueOf(value.milliwattHours(), 6)
                                                    .stripTrailingZeros()
                                                    .toPlainString(),
                                            value.grade() == Grade.ACTUAL ? "" : Names.of(value.grade()))
                                    .strip()))),
                    share -> {});
            return new Imported(id, List.copyOf(values), intake.report(0, 0, 0));
        }
    }

    public static Imported of(String text) throws IOException {
        return of(text.getBytes(UTF_8), Map.of());
    }

    public List<String> rejections() {
        return report.rejections().stream()
                .map(rejection -> rejection.line() + ": " + rejection.reason())
                .toList();
    }
}
