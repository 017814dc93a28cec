package org.commonwatt.metering.core.formats;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.SourceFile;
import org.commonwatt.files.UnreadableFileException;
import org.jspecify.annotations.Nullable;

/** The formats that an import may use: the built-in ones, and a community's own mappings. */
public final class MeterFormats {
    private static final List<MeterFormat> BUILT_IN = Stream.concat(
                    Stream.of(new GreenButton(), new Sdat(), new EdaXml(), new Mscons(), new DsmrP1(), new Nem12()),
                    Dialects.ALL.stream())
            .toList();

    private final List<MeterFormat> formats;

    /** A community's own mapping comes first where both would fit. */
    public MeterFormats(Map<String, Mapping> mappings) {
        formats = Stream.concat(
                        mappings.entrySet().stream()
                                .map(mapping -> mapping.getValue().toFormat(mapping.getKey())),
                        BUILT_IN.stream())
                .toList();
    }

    public static boolean isBuiltIn(String id) {
        return BUILT_IN.stream().anyMatch(format -> format.id().equals(id));
    }

    public void requireKnown(String id) {
        if (formats.stream().noneMatch(format -> format.id().equals(id))) {
            throw UnreadableFileException.unknownFormat(
                    "format " + BadValueException.quote(id) + " is unknown; the formats are " + ids() + ".");
        }
    }

    /** The format of the file: the one named, if any, or else the one that recognises it. */
    public Optional<MeterFormat> choose(SourceFile file, @Nullable String named) throws IOException {
        List<MeterFormat> candidates = formats.stream()
                .filter(format -> named == null || format.id().equals(named))
                .toList();
        List<MeterFormat> fitting = new ArrayList<>();
        for (MeterFormat format : candidates) {
            if ((fitting.isEmpty() || !isBuiltIn(format.id())) && format.recognises(file)) {
                fitting.add(format);
            }
        }
        if (fitting.size() > 1) {
            throw UnreadableFileException.ambiguous(
                    "The mappings " + fitting.stream().map(MeterFormat::id).collect(joining(" and ")) + " both fit "
                            + file.label() + "; pass format to choose.");
        }
        return fitting.stream().findFirst();
    }

    /** Why no format fits, as far as that can be told. */
    public UnreadableFileException refusal(SourceFile file, @Nullable String named) throws IOException {
        for (MeterFormat format : formats) {
            if (format instanceof Dialect dialect
                    && (named == null
                            ? dialect.nearlyRecognises(file)
                            : format.id().equals(named))) {
                return dialect.refusal(file);
            }
        }
        return UnreadableFileException.unknownFormat(
                named != null
                        ? "The content of " + file.label() + " is not in the format " + named
                                + "; leave format out to have it detected."
                        : "The upload is in none of the known formats (" + ids()
                                + "). Save a mapping for it under /mappings, or use a CSV file with the header meter,start,end,import_kwh,export_kwh.");
    }

    private String ids() {
        return formats.stream().map(MeterFormat::id).distinct().collect(joining(", "));
    }
}
