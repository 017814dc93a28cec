package org.commonwatt.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.commonwatt.contracts.Json;
import org.commonwatt.platform.Service;
import org.commonwatt.platform.audit.AuditEntry;
import org.commonwatt.platform.audit.AuditTrail;
import org.commonwatt.platform.clients.Communities;
import org.commonwatt.platform.db.Key;
import org.commonwatt.platform.db.Sql;
import org.commonwatt.platform.jobs.JobRunner;
import org.commonwatt.platform.jobs.JobStore;
import org.commonwatt.platform.jobs.TaskQueue;
import org.commonwatt.platform.security.Secrets;
import org.commonwatt.platform.security.ServiceTokens;
import org.commonwatt.postgres.Database;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.Lifecycle;
import org.springframework.context.support.DefaultLifecycleProcessor;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.env.MapPropertySource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.context.support.StandardServletEnvironment;
import tools.jackson.databind.JsonNode;

/**
 * One service alone, on the tests' PostgreSQL, with fake neighbours and a {@link TestClock}. A module starts it once and
 * shares it between its tests, each of which makes a community of its own.
 *
 * <p>Its schedulers are off, so nothing happens that a test did not ask for. {@link Api#result} runs the job that it is
 * given, and a test calls for a gate or a digest itself.
 */
public final class RunningService {

    private final TestClock clock = new TestClock();
    private final FakeServices neighbours = new FakeServices();
    private final Database database = TestDatabase.shared();
    private final Service service;
    private final ConfigurableApplicationContext context;
    private final FakeMetering metering;
    private final Api admin;

    public RunningService(Service service, Class<?> application) {
        this(service, application, Map.of());
    }

    /** The settings go before all others. */
    public RunningService(Service service, Class<?> application, Map<String, Object> settings) {
        this.service = service;
        AtExit.close(neighbours);
        context = start(application, settings);
        AtExit.close(context);
        metering = new FakeMetering(neighbours, jdbc(), bean(Communities.class), clock);
        admin = new Api(
                URI.create("http://127.0.0.1:"
                        + ((WebServerApplicationContext) context).getWebServer().getPort()),
                storeToken(null, "admin", null),
                "",
                new Alone());
    }

    public Api admin() {
        return admin;
    }

    /** The same community, as another of the four services sees it. */
    public Api asService(Api api) {
        return api.as(bean(ServiceTokens.class).issue(api.community()));
    }

    public TestClock clock() {
        return clock;
    }

    public FakeMetering metering() {
        return metering;
    }

    /** For the routes of any other neighbour. */
    public FakeServices neighbours() {
        return neighbours;
    }

    public Database database() {
        return database;
    }

    public JdbcClient jdbc() {
        return bean(JdbcClient.class);
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    /** Newest first. */
    public List<AuditEntry> auditTrail(Api api) {
        return bean(AuditTrail.class).before(api.community(), Long.MAX_VALUE, 1000);
    }

    private ConfigurableApplicationContext start(Class<?> application, Map<String, Object> own) {
        Map<String, Object> settings = new HashMap<>(Map.of(
                "server.port",
                0,
                "server.shutdown",
                "immediate",
                "spring.datasource.url",
                database.url(),
                "spring.datasource.username",
                database.user(),
                "spring.datasource.password",
                database.password(),
                "commonwatt.service-secret",
                Secrets.random(),
                "logging.level.root",
                "warn",
                "logging.register-shutdown-hook",
                false));
        Service.BEHIND_GATEWAY.forEach(other ->
                settings.put("commonwatt.urls." + other.id(), neighbours.url().toString()));
        settings.putAll(own);
        var environment = new StandardServletEnvironment();
        environment.getPropertySources().addFirst(new MapPropertySource("test", settings));
        database.ready().join();
        return service.application(application)
                .environment(environment)
                .registerShutdownHook(false)
                .initializers((GenericApplicationContext starting) -> {
                    starting.getBeanFactory().registerSingleton("clock", clock);
                    starting.registerBean("lifecycleProcessor", WithoutSchedulers.class, WithoutSchedulers::new);
                })
                .run();
    }

    private String storeToken(String communityId, String role, String memberId) {
        String secret = Secrets.random();
        jdbc().sql(
                        "INSERT INTO token (id, community_id, role, member_id, sha256, created_at) VALUES (?, ?, ?, ?, ?, ?)")
                .params(
                        UUID.randomUUID().toString(),
                        communityId,
                        role.toUpperCase(Locale.ROOT),
                        memberId,
                        Secrets.sha256(secret),
                        Sql.timestamp(clock.instant()))
                .update();
        return secret;
    }

    private static final class WithoutSchedulers extends DefaultLifecycleProcessor {

        @Override
        protected Map<String, Lifecycle> getLifecycleBeans() {
            Map<String, Lifecycle> beans = new LinkedHashMap<>(super.getLifecycleBeans());
            beans.values().removeIf(TaskQueue.class::isInstance);
            return beans;
        }
    }

    /** The service's own routes where it has them, and the fakes for the rest. */
    private final class Alone extends Arrangements {

        @Override
        protected void createCommunity(Api api, String zone, String currency, int periodMinutes) {
            if (service == Service.METERING) {
                super.createCommunity(api, zone, currency, periodMinutes);
            } else {
                metering.createCommunity(api.community(), zone, currency, periodMinutes);
            }
        }

        @Override
        protected String createToken(Api api, String role, String memberId) {
            return service == Service.GATEWAY
                    ? super.createToken(api, role, memberId)
                    : storeToken(role.equals("admin") ? null : api.community(), role, memberId);
        }

        @Override
        protected void addHome(Api api, String id) {
            if (service == Service.METERING) {
                super.addHome(api, id);
            } else {
                metering.putMeter(api, id, FakeMetering.holding(id, id, null, null));
            }
        }

        /** The fake makes no report. */
        @Override
        protected JsonNode importRows(Api api, String query, String rows) {
            if (service == Service.METERING) {
                return super.importRows(api, query, rows);
            }
            assertThat(query).as("the query of a fake import").isIn("", "?unknownMeters=register");
            metering.importRows(api, !query.isEmpty(), rows);
            return Api.JSON.missingNode();
        }

        @Override
        protected JsonNode finish(Api api, String location) {
            Key key = new Key(api.community(), location.substring(location.lastIndexOf('/') + 1));
            assertThat(bean(JobRunner.class).attempt(key))
                    .as("the job has ended, and met no outage")
                    .isTrue();
            return Api.JSON.readTree(Json.LENIENT.writeValueAsString(
                    bean(JobStore.class).find(key).orElseThrow()));
        }
    }
}
