package org.commonwatt.systemtests.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.sql.SQLException;
import java.time.Instant;
import org.commonwatt.gateway.tokens.Tokens;
import org.commonwatt.launcher.Services;
import org.commonwatt.platform.Service;
import org.commonwatt.postgres.Database;
import org.commonwatt.postgres.Ports;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.AtExit;
import org.commonwatt.testing.MockProvider;
import org.commonwatt.testing.Tables;
import org.commonwatt.testing.TestClock;
import org.commonwatt.testing.TestDatabase;

/** One PostgreSQL and one set of services for all tests of the API, on a clock that they can move forward. */
public final class Stack {
    public static final TestClock CLOCK = new TestClock();

    public static final MockProvider PROVIDER = new MockProvider();
    public static final Database DATABASE;
    public static final Services SERVICES;
    public static final Api ADMIN;

    static {
        try {
            DATABASE = TestDatabase.shared();
            AtExit.close(PROVIDER);
            System.setProperty("commonwatt.gauge-interval", "2s");
            System.setProperty("commonwatt.oidc.issuer", PROVIDER.issuer());
            System.setProperty("commonwatt.oidc.client-id", MockProvider.CLIENT);
            int port = Ports.anyFree();
            System.setProperty("commonwatt.public-url", "http://127.0.0.1:" + port);
            SERVICES = Services.start(DATABASE, new InetSocketAddress(InetAddress.getLoopbackAddress(), port), CLOCK);
            AtExit.close(SERVICES);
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
        assertThat(later).isAfterOrEqualTo(CLOCK.instant());
        CLOCK.set(later);
    }

    /** The start of a half-hour, counted from the current one. */
    public static Instant period(int fromNow) {
        return CLOCK.period(fromNow);
    }

    /** The first value of a query, as text. */
    public static String query(String sql, String... parameters) throws SQLException {
        return Tables.query(DATABASE, sql, parameters);
    }
}
