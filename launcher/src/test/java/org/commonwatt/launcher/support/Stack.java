package org.commonwatt.launcher.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Deque;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.commons.io.IOUtils;
import org.commonwatt.gateway.tokens.Tokens;
import org.commonwatt.launcher.Database;
import org.commonwatt.launcher.Ports;
import org.commonwatt.launcher.Services;
import org.commonwatt.launcher.postgres.EmbeddedPostgres;
import org.commonwatt.platform.Service;
import org.springframework.util.FileSystemUtils;

/** One PostgreSQL and one set of services for all tests of the API, on a clock that they can move forward. */
public final class Stack {
    private static final AtomicReference<Instant> NOW = new AtomicReference<>(Instant.parse("2025-06-10T09:10:00Z"));

    public static final Clock CLOCK = new Clock() {
        @Override
        public Instant instant() {
            return NOW.get();
        }

        @Override
        public ZoneId getZone() {
            return ZoneOffset.UTC;
        }

        @Override
        public Clock withZone(ZoneId zone) {
            return Clock.fixed(instant(), zone);
        }
    };

    public static final MockProvider PROVIDER = new MockProvider();
    public static final Database DATABASE;
    public static final Services SERVICES;
    public static final Api ADMIN;

    static {
        try {
            Path folder = Files.createTempDirectory("commonwatt-test");
            EmbeddedPostgres postgres = EmbeddedPostgres.start(folder);
            Deque<Closeable> started = new ConcurrentLinkedDeque<>(
                    List.<Closeable>of(postgres, () -> FileSystemUtils.deleteRecursively(folder)));
            Runtime.getRuntime().addShutdownHook(new Thread(() -> started.forEach(IOUtils::closeQuietly)));
            DATABASE = postgres.database();
            started.push(PROVIDER);
            System.setProperty("commonwatt.gauge-interval", "2s");
            System.setProperty("commonwatt.oidc.issuer", PROVIDER.issuer());
            System.setProperty("commonwatt.oidc.client-id", MockProvider.CLIENT);
            int port = Ports.anyFree();
            System.setProperty("commonwatt.public-url", "http://127.0.0.1:" + port);
            SERVICES = Services.start(DATABASE, new InetSocketAddress(InetAddress.getLoopbackAddress(), port), CLOCK);
            started.push(SERVICES);
            ADMIN = new Api(
                    SERVICES.url(Service.GATEWAY),
                    SERVICES.bean(Service.GATEWAY, Tokens.class)
                            .createAdministrator()
                            .token(),
                    "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Stack() {}

    public static void moveClockTo(Instant later) {
        assertThat(later).isAfterOrEqualTo(NOW.getAndSet(later));
    }

    /** The start of a half-hour, counted from the current one. */
    public static Instant period(int fromNow) {
        return Instant.ofEpochSecond((NOW.get().getEpochSecond() / 1800 + fromNow) * 1800);
    }

    /** Beside the stack's own, and empty. */
    public static Database newDatabase() throws SQLException {
        String name = "d" + UUID.randomUUID().toString().replace("-", "");
        try (Connection connection = DATABASE.connect()) {
            connection.createStatement().execute("CREATE DATABASE " + name);
        }
        return new Database(
                DATABASE.url().replaceFirst("\\w+$", name), DATABASE.user(), DATABASE.password(), DATABASE.ready());
    }

    /** The first value of a query, as text. */
    public static String query(String sql, String... parameters) throws SQLException {
        return Tables.query(DATABASE, sql, parameters);
    }
}
