package org.commonwatt.systemtests.stored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.commonwatt.postgres.Database;
import org.commonwatt.postgres.backup.Backup;
import org.commonwatt.postgres.backup.Restore;
import org.commonwatt.testing.Tables;
import org.commonwatt.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupTest {
    @TempDir
    private Path folder;

    private static Path populated() {
        return Release.FOLDER.resolve("0.1.0").resolve(Release.BACKUP);
    }

    private static Database restored(Path file, Database database) throws IOException, SQLException {
        try (Restore backup = Restore.of(file)) {
            backup.into(database);
        }
        return database;
    }

    private Path changed(String entry, UnaryOperator<String> change) throws IOException {
        Path copy = Files.copy(populated(), folder.resolve(UUID.randomUUID() + ".zip"));
        try (FileSystem zip = FileSystems.newFileSystem(copy)) {
            Files.writeString(zip.getPath(entry), change.apply(Files.readString(zip.getPath(entry))));
        }
        return copy;
    }

    @Test
    void aRestoredDatabaseHasEveryRowAndCountsOnFromWhereItWas() throws IOException, SQLException {
        Database original = restored(populated(), TestDatabase.another());
        Path file = folder.resolve("backup.zip");

        try (Connection uncommitted = Tables.holding(original, "UPDATE member SET name = 'Not yet'")) {
            Backup.write(original, file);
        }
        Database copy = restored(file, TestDatabase.another());

        assertThat(Tables.contents(copy)).isEqualTo(Tables.contents(original));
        assertThat(Tables.query(copy, "SELECT nextval('status_revision') > (SELECT max(revision) FROM network_check)"))
                .isEqualTo("t");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
        assertThatThrownBy(() -> Backup.write(original, file)).hasMessageContaining("must be a new file");
        assertThatThrownBy(() -> restored(file, copy)).hasMessageContaining("already in use");
    }

    @Test
    void aBackupThatCannotBeTrustedLoadsNothing() throws IOException, SQLException {
        Database database = TestDatabase.another();
        byte[] bytes = Files.readAllBytes(populated());
        Path cut = Files.write(folder.resolve("cut.zip"), Arrays.copyOf(bytes, bytes.length / 2));
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf("tables/ledger_entry.tsv") + 60] ^= 1;
        Path damaged = Files.write(folder.resolve("damaged.zip"), bytes);
        Path later = changed("manifest.json", json -> json.replace("\"version\":\"5\"", "\"version\":\"999\""));

        assertThatThrownBy(() -> restored(cut, database)).hasMessageContaining("not a whole backup");
        assertThatThrownBy(() -> restored(later, database)).hasMessageContaining("does not know");
        assertThatThrownBy(() -> restored(damaged, database))
                .hasMessageContaining("ledger_entry.tsv is missing or damaged");

        assertThat(Tables.contents(database).values()).containsOnly("");
        assertThat(Tables.query(restored(populated(), database), "SELECT count(*) FROM bill"))
                .isEqualTo("6");
    }
}
