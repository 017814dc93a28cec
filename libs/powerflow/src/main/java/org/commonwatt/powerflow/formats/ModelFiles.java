package org.commonwatt.powerflow.formats;

import java.util.List;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.Document;
import org.commonwatt.files.ReadOptions;
import org.commonwatt.files.SourceFile;
import org.commonwatt.files.UnreadableFileException;
import org.commonwatt.files.Upload;
import org.commonwatt.powerflow.model.Network;
import org.jspecify.annotations.Nullable;

/** The files of an upload, and the main one among them if the user named it. */
record ModelFiles(List<Document> all, @Nullable Document entry, ReadOptions options) {
    static ModelFiles of(Upload upload, @Nullable String entry, ReadOptions options) {
        if (entry == null) {
            return new ModelFiles(upload.documents(), null, options);
        }
        String wanted = "/" + Network.key(entry.replace('\\', '/'));
        List<Document> named = upload.documents().stream()
                .filter(document -> ("/" + Network.key(document.path())).endsWith(wanted))
                .toList();
        if (named.size() != 1) {
            throw UnreadableFileException.malformed("entry " + BadValueException.quote(entry) + " matches "
                    + named.size() + " files of the upload; give the path of exactly one.");
        }
        return new ModelFiles(upload.documents(), named.get(0), options);
    }

    /** The files with this name in any letter case; only those beside the entry, where there is one. */
    List<Document> named(String fileName) {
        return all.stream()
                .filter(document -> document.fileName().equalsIgnoreCase(fileName))
                .filter(document -> entry == null || folder(document).equals(folder(entry)))
                .toList();
    }

    SourceFile require(String fileName) {
        List<Document> found = named(fileName);
        if (found.isEmpty()) {
            throw UnreadableFileException.malformed(
                    "The upload has no " + fileName + "; zip all of the model's files together.");
        }
        if (found.size() > 1) {
            throw UnreadableFileException.ambiguous("The upload has both "
                    + found.get(0).label() + " and " + found.get(1).label() + "; pass entry to name the one to use.");
        }
        return new SourceFile(found.get(0), options);
    }

    private static String folder(Document document) {
        return document.path()
                .substring(0, document.path().length() - document.fileName().length());
    }
}
