package org.commonwatt.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.commonwatt.postgres.Database;
import org.commonwatt.postgres.EmbeddedPostgres;
import org.springframework.util.FileSystemUtils;

/** The launcher's own PostgreSQL, in a temporary folder and without {@code fsync}. */
final class EmbeddedServer implements DatabaseServer {

    private Path folder;
    private EmbeddedPostgres postgres;

    @Override
    public Database start() throws IOException {
        folder = Files.createTempDirectory("commonwatt-test");
        postgres = EmbeddedPostgres.startDisposable(folder, Project.ROOT.resolve("libs/testing/target/postgres"));
        return postgres.database();
    }

    @Override
    public String description() {
        return "the embedded PostgreSQL";
    }

    @Override
    public void close() throws IOException {
        postgres.close();
        FileSystemUtils.deleteRecursively(folder);
    }
}
