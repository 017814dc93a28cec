package org.commonwatt.powerflow.formats;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.DecimalStyle;
import org.commonwatt.files.ReadOptions;
import org.commonwatt.files.UnreadableFileException;
import org.commonwatt.files.Upload;
import org.commonwatt.powerflow.model.Network;
import org.jspecify.annotations.Nullable;

/** Reads a network in any format that the product knows. */
public final class NetworkFormats {
    private static final long MAX_UNPACKED_BYTES = 256L << 20;

    private static final List<NetworkFormat> ALL = List.of(
            new IeeeCsvFormat(),
            new OpenDssFormat(),
            new PandapowerFormat(),
            new PowerGridModelFormat(),
            new SimBenchFormat(),
            new HandwrittenFormat());

    private static final int MAX_WARNINGS = 50;

    /** A network, the format that it came in, and what its reader assumed or left out. */
    public record Model(String format, Network network, List<String> warnings) {}

    private NetworkFormats() {}

    /**
     * Throws {@link UnreadableFileException} for a file that cannot be read.
     *
     * @param format detected when null
     * @param entry the main file, where the upload holds several models
     * @param decimal for files whose numbers could all be read both ways
     */
    public static Model read(
            InputStream body, @Nullable String format, @Nullable String entry, @Nullable DecimalStyle decimal)
            throws IOException {
        try (Upload upload = Upload.unpack(body, MAX_UNPACKED_BYTES)) {
            ModelFiles files = ModelFiles.of(upload, entry, new ReadOptions(null, null, decimal, null));
            NetworkFormat chosen = choose(files, format);
            Set<String> warnings = new LinkedHashSet<>();
            Network network = chosen.read(files, warnings::add);
            return new Model(
                    chosen.id(),
                    network,
                    Stream.concat(
                                    warnings.stream().limit(MAX_WARNINGS),
                                    Stream.of("There are " + (warnings.size() - MAX_WARNINGS) + " more warnings.")
                                            .filter(more -> warnings.size() > MAX_WARNINGS))
                            .toList());
        }
    }

    private static NetworkFormat choose(ModelFiles files, @Nullable String format) throws IOException {
        List<NetworkFormat> found = new ArrayList<>();
        for (NetworkFormat candidate : ALL) {
            if (format == null ? candidate.recognises(files) : candidate.id().equals(format)) {
                found.add(candidate);
            }
        }
        if (found.isEmpty()) {
            throw UnreadableFileException.unknownFormat((format == null
                            ? "The upload is not a network model in a known format"
                            : "format " + BadValueException.quote(format) + " is unknown")
                    + "; the formats are " + ids(ALL) + ".");
        }
        if (found.size() > 1 && files.all().size() > 1 && files.entry() == null) {
            throw UnreadableFileException.ambiguous(
                    "The upload holds models in the formats " + ids(found) + "; pass format or entry to choose one.");
        }
        return found.get(0);
    }

    private static String ids(List<NetworkFormat> formats) {
        return formats.stream().map(NetworkFormat::id).collect(joining(", "));
    }
}
