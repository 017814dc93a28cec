package org.commonwatt.metering.core.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.commonwatt.contracts.Names;
import org.commonwatt.contracts.community.Channel;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Wording;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.ReadOptions;
import org.commonwatt.files.SourceFile;
import org.commonwatt.files.Upload;
import org.commonwatt.metering.core.series.Grade;

/** What a file's reader finds, in the file's order, before any intake has checked or merged it. */
final class Found implements ReadingSink {
    private final List<Measurement> measurements = new ArrayList<>();
    private final List<String> rejections = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private Found() {}

    static Found in(String text) throws IOException {
        return in(text, Map.of());
    }

    /** A file that names no meter is that of the meter {@code given}. */
    static Found in(String text, Map<String, Mapping> mappings) throws IOException {
        try (Upload upload = Upload.unpack(new ByteArrayInputStream(text.getBytes(UTF_8)), 1 << 20)) {
            var formats = new MeterFormats(mappings);
            var file = new SourceFile(upload.documents().get(0), ReadOptions.NONE);
            MeterFormat format = formats.choose(file, null).orElse(null);
            if (format == null) {
                throw formats.refusal(file, null);
            }
            var found = new Found();
            format.read(new MeterFile(file, "given"), found);
            return found;
        }
    }

    /** Each reads {@code meter channel start minutes kWh}, with its grade unless that is actual. Times are UTC. */
    List<String> values() {
        return measurements.stream()
                .map(Reading.class::cast)
                .map(reading -> String.join(
                                " ",
                                reading.meterId(),
                                Names.of(reading.channel()),
                                reading.value().span().from().toString().substring(5, 16),
                                String.valueOf(reading.value().seconds() / 60),
                                BigDecimal.valueOf(reading.value().milliwattHours(), 6)
                                        .stripTrailingZeros()
                                        .toPlainString(),
                                reading.value().grade() == Grade.ACTUAL
                                        ? ""
                                        : Names.of(reading.value().grade()))
                        .strip())
                .toList();
    }

    List<String> rejections() {
        return rejections;
    }

    List<String> warnings() {
        return warnings;
    }

    @Override
    public void row(long line, Consumer<List<Measurement>> reader) {
        List<Measurement> row = new ArrayList<>();
        try {
            reader.accept(row);
            measurements.addAll(row);
        } catch (BadValueException e) {
            rejections.add(line + ": " + e.getMessage());
        }
    }

    @Override
    public void warn(Message warning) {
        warnings.add(Wording.ENGLISH.of(warning));
    }

    @Override
    public void blank() {}

    @Override
    public void roundedOff(Channel channel, double milliwattHours) {}

    @Override
    public void madeAt(Instant instant) {}
}
