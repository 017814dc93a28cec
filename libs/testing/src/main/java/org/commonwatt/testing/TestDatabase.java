package org.commonwatt.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.UUID;
import org.commonwatt.postgres.Database;
import org.commonwatt.postgres.EmbeddedPostgres;
import org.springframework.util.FileSystemUtils;

/** One PostgreSQL server for all tests in a JVM. It starts when it is first asked for, and goes when the JVM ends. */
public final class TestDatabase {

    private static final Database SHARED = start();

    private TestDatabase() {}

    public static Database shared() {
        return SHARED;
    }

    /** Beside the shared one, and empty. */
    public static Database another() throws SQLException {
        String name = "d" + UUID.randomUUID().toString().replace("-", "");
        try (Connection connection = SHARED.connect()) {
            connection.createStatement().execute("CREATE DATABASE " + name);
        }
        return new Database(SHARED.url().replaceFirst("\\w+$", name), SHARED.user(), SHARED.password(), SHARED.ready());
    }

    private static Database start() {
        try {
            Path folder = Files.createTempDirectory("commonwatt-test");
            EmbeddedPostgres postgres =
                    EmbeddedPostgres.startDisposable(folder, Project.ROOT.resolve("libs/testing/target/postgres"));
            AtExit.close(() -> FileSystemUtils.deleteRecursively(folder));
            AtExit.close(postgres);
            return postgres.database();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
