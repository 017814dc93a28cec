package org.commonwatt.powerflow.formats;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.DecimalStyle;
import org.commonwatt.files.ReadOptions;
import org.commonwatt.files.UnreadableFileException;
import org.commonwatt.files.Upload;
import org.commonwatt.powerflow.model.Network;
import org.jspecify.annotations.Nullable;

/** Reads a network in any format that the product knows. */
public final class NetworkFormats {
    public static final long MAX_UNPACKED_BYTES = 256L << 20;

    private static final List<NetworkFormat> ALL = List.of(new IeeeCsvFormat());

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
            for (NetworkFormat candidate : ALL) {
                if (format == null
                        ? candidate.recognises(files)
                        : candidate.id().equals(format)) {
                    Set<String> warnings = new LinkedHashSet<>();
                    Network network = candidate.read(files, warnings::add);
                    return new Model(candidate.id(), network, List.copyOf(warnings));
                }
            }
        }
        throw UnreadableFileException.unknownFormat((format == null
                        ? "The upload is not a network model in a known format"
                        : "format " + BadValueException.quote(format) + " is unknown")
                + "; the formats are " + ALL.stream().map(NetworkFormat::id).collect(joining(", ")) + ".");
    }
}
