package org.commonwatt.postgres;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * How the services reach PostgreSQL.
 *
 * @param ready completes once the server takes connections
 */
public record Database(String url, String user, String password, CompletableFuture<Void> ready) {
    /** The database that the environment names, once it is known to answer. */
    public static Optional<Database> external(Map<String, String> environment) {
        String url = environment.getOrDefault("SPRING_DATASOURCE_URL", "");
        if (url.isBlank()) {
            return Optional.empty();
        }
        if (!url.startsWith("jdbc:postgresql:")) {
            throw new LaunchException("SPRING_DATASOURCE_URL must be like jdbc:postgresql://host:5432/database.");
        }
        Database database = new Database(
                url,
                environment.getOrDefault("SPRING_DATASOURCE_USERNAME", ""),
                environment.getOrDefault("SPRING_DATASOURCE_PASSWORD", ""),
                CompletableFuture.completedFuture(null));
        try {
            database.connect().close();
        } catch (SQLException e) {
            throw new LaunchException("cannot use the database of SPRING_DATASOURCE_URL: "
                    + String.valueOf(e.getMessage()).replace('\n', ' '));
        }
        return Optional.of(database);
    }

    public Connection connect() throws SQLException {
        ready.join();
        return DriverManager.getConnection(url, user.isEmpty() ? null : user, password.isEmpty() ? null : password);
    }

    @Override
    public String toString() {
        return "Database[" + url + "]";
    }
}
