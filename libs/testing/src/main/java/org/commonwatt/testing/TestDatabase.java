package org.commonwatt.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.UUID;
import org.commonwatt.postgres.Database;

/**
 * One PostgreSQL server for all tests in a JVM. It starts when it is first asked for, and goes when the JVM ends. It is a
 * container wherever Docker answers, and otherwise embedded; {@code -Dtest.database=docker} or {@code embedded} forces either.
 */
public final class TestDatabase {

    private static Database shared;

    private TestDatabase() {}

    /** Not started by the class's initialiser, so that every test that needs it is told why it cannot start. */
    public static synchronized Database shared() {
        if (shared == null) {
            shared = start();
        }
        return shared;
    }

    /** Beside the shared one, and empty. */
    public static Database another() throws SQLException {
        String name = "d" + UUID.randomUUID().toString().replace("-", "");
        try (Connection connection = shared().connect()) {
            connection.createStatement().execute("CREATE DATABASE " + name);
        }
        return DatabaseServer.sibling(shared(), name);
    }

    private static Database start() {
        try {
            DatabaseServer server = ServerChoice.choose();
            System.out.println("The tests' database is " + server.description() + ".");
            Database database = server.start();
            AtExit.close(server);
            return database;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
