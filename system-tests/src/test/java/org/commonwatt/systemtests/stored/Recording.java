package org.commonwatt.systemtests.stored;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.commonwatt.testing.Api;
import tools.jackson.databind.node.ObjectNode;

/** Writes a release's folder: a backup, and what the release answers from it. */
final class Recording {
    interface BackupWriter {
        void write(Path file) throws IOException, SQLException;
    }

    private Recording() {}

    static void write(Path folder, Api admin, List<String> paths, BackupWriter backup)
            throws IOException, SQLException {
        ObjectNode answers = Api.JSON.createObjectNode();
        paths.stream()
                .filter(path -> !path.endsWith(Answers.CORRECTION))
                .forEach(path -> answers.set(path, Answers.ask(admin, path)));
        // The corrections stay out of the backup, so that newer code has to draft them itself.
        backup.write(folder.resolve("backup.zip"));
        paths.stream()
                .filter(path -> path.endsWith(Answers.CORRECTION))
                .forEach(path -> answers.set(path, Answers.ask(admin, path)));
        Answers.write(folder, answers);
    }
}
