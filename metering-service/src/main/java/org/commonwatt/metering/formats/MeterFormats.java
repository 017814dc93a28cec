package org.commonwatt.metering.formats;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.UnreadableFileException;

/** Every kind of meter file that the product reads. */
public final class MeterFormats {
    private static final List<MeterFormat> ALL = List.of(new CommonwattCsv());

    private MeterFormats() {}

    public static Optional<MeterFormat> detect(MeterFile file) throws IOException {
        for (MeterFormat format : ALL) {
            if (format.recognises(file)) {
                return Optional.of(format);
            }
        }
        return Optional.empty();
    }

    public static MeterFormat named(String id) {
        return ALL.stream()
                .filter(format -> format.id().equals(id))
                .findFirst()
                .orElseThrow(() -> UnreadableFileException.unknownFormat(
                        "format " + BadValueException.quote(id) + " is unknown; the formats are " + ids() + "."));
    }

    public static UnreadableFileException noneRecognised() {
        return UnreadableFileException.unknownFormat("The upload is in none of the known formats (" + ids()
                + "). The simplest is a CSV file with the header meter,start,end,import_kwh,export_kwh.");
    }

    private static String ids() {
        return ALL.stream().map(MeterFormat::id).collect(joining(", "));
    }
}
