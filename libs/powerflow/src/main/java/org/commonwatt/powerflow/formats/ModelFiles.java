package org.commonwatt.powerflow.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.Document;
import org.commonwatt.files.ReadOptions;
import org.commonwatt.files.SourceFile;
import org.commonwatt.files.UnreadableFileException;
import org.commonwatt.files.Upload;
import org.commonwatt.powerflow.model.Network;
import org.jspecify.annotations.Nullable;

/** The files of an upload, and the main one among them if the user named it. */
public record ModelFiles(
        List<Document> all,
        List<String> emptyFiles,
        @Nullable Document entry,
        ReadOptions options) {
    static ModelFiles of(Upload upload, @Nullable String entry, ReadOptions options) {
        if (entry == null || upload.documents().get(0).path().isEmpty()) {
            return new ModelFiles(upload.documents(), upload.emptyFiles(), null, options);
        }
        String wanted = "/" + Network.key(entry.replace('\\', '/'));
        List<Document> named = upload.documents().stream()
                .filter(document -> ("/" + Network.key(document.path())).endsWith(wanted))
                .toList();
        if (named.size() > 1) {
            named = named.stream()
                    .filter(document -> ("/" + Network.key(document.path())).equals(wanted))
                    .findFirst()
                    .map(List::of)
                    .orElse(named);
        }
        if (named.size() != 1) {
            throw UnreadableFileException.malformed("entry " + BadValueException.quote(entry) + " matches "
                    + named.size() + " files of the upload; give the path of exactly one.");
        }
        return new ModelFiles(upload.documents(), upload.emptyFiles(), named.get(0), options);
    }

    /** The files with this name in any letter case; only those beside the entry, where there is one. */
    List<Document> named(String fileName) {
        return all.stream()
                .filter(document -> document.fileName().equalsIgnoreCase(fileName))
                .filter(document -> entry == null || folder(document).equals(folder(entry)))
                .toList();
    }

    SourceFile require(String fileName) {
        return new SourceFile(one(named(fileName), fileName), options);
    }

    /** The files that have such a name and show the sign near their start. The entry, where there is one, is the only candidate. */
    List<Document> matching(Pattern sign, Predicate<String> fileName) throws IOException {
        List<Document> found = new ArrayList<>();
        for (Document document : entry != null ? List.of(entry) : all) {
            if ((entry != null || all.size() == 1 || fileName.test(document.fileName()))
                    && sign.matcher(document.head()).find()) {
                found.add(document);
            }
        }
        return found;
    }

    List<Document> jsonWith(Pattern sign) throws IOException {
        List<Document> found = new ArrayList<>();
        for (Document document : matching(sign, name -> Network.key(name).endsWith(".json"))) {
            if (document.head().stripLeading().startsWith("{")) {
                found.add(document);
            }
        }
        return found;
    }

    /** Where the user names the format, a lone file need not look like it. */
    Document oneJsonWith(Pattern sign) throws IOException {
        return entry != null ? entry : all.size() == 1 ? all.get(0) : one(jsonWith(sign), "JSON model");
    }

    static Document one(List<Document> found, String what) {
        if (found.isEmpty()) {
            throw UnreadableFileException.malformed(
                    "The upload has no " + what + "; zip all of the model's files together.");
        }
        if (found.size() > 1) {
            throw UnreadableFileException.ambiguous("The upload has both "
                    + found.get(0).label() + " and " + found.get(1).label() + "; pass entry to name the one to use.");
        }
        return found.get(0);
    }

    private static String folder(Document document) {
        return document.path()
                .substring(0, document.path().length() - document.fileName().length());
    }
}
