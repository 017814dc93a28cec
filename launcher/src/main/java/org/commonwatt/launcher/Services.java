package org.commonwatt.launcher;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.composite.CompositeMeterRegistry;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.Closeable;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Clock;
import java.util.EnumMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.commonwatt.billing.BillingApplication;
import org.commonwatt.gateway.GatewayApplication;
import org.commonwatt.market.MarketApplication;
import org.commonwatt.metering.MeteringApplication;
import org.commonwatt.platform.Service;
import org.commonwatt.platform.security.Secrets;
import org.commonwatt.postgres.Database;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.env.PropertiesPropertySource;
import org.springframework.web.context.support.StandardServletEnvironment;
import org.springframework.web.util.UriComponentsBuilder;

/** The four services in one process. They talk REST on loopback ports, as they would apart. */
public final class Services implements Closeable {
    private static final Map<Service, Class<?>> APPLICATIONS = Map.of(
            Service.METERING,
            MeteringApplication.class,
            Service.MARKET,
            MarketApplication.class,
            Service.BILLING,
            BillingApplication.class,
            Service.GATEWAY,
            GatewayApplication.class);

    private final NavigableMap<Service, ConfigurableApplicationContext> contexts = new TreeMap<>();
    private final Map<Service, URI> urls = new EnumMap<>(Service.class);

    /** One process is one target for a scraper, so all four report to this, each under its own tag. */
    private final PrometheusMeterRegistry metrics = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);

    private Services() {}

    public static Services start(Database database, InetSocketAddress gateway, Clock clock) {
        Services services = new Services();
        String secret = Secrets.random();
        try {
            for (Service service : Service.BEHIND_GATEWAY) {
                services.start(
                        service, database, new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), secret, clock);
            }
            services.start(Service.GATEWAY, database, gateway, secret, clock);

        } catch (RuntimeException e) {
            services.close();
            throw e;
        }
        return services;
    }

    public URI url(Service service) {
        return requireNonNull(urls.get(service));
    }

    public <T> T bean(Service service, Class<T> type) {
        return requireNonNull(contexts.get(service)).getBean(type);
    }

    private void start(Service service, Database database, InetSocketAddress address, String secret, Clock clock) {
        Properties settings = new Properties();
        settings.setProperty("server.address", address.getAddress().getHostAddress());
        settings.setProperty("server.port", String.valueOf(address.getPort()));
        settings.setProperty("spring.datasource.url", database.url());
        settings.setProperty("spring.datasource.username", database.user());
        settings.setProperty("spring.datasource.password", database.password());
        settings.setProperty("commonwatt.service-secret", secret);
        // The first to start has brought the schema up to date for all.
        settings.setProperty("spring.flyway.enabled", String.valueOf(contexts.isEmpty()));
        if (service != Service.GATEWAY) {

            Stream.of("jvm", "process", "system", "disk", "logback")
                    .forEach(shared -> settings.setProperty("management.metrics.enable." + shared, "false"));
        }
        urls.forEach((other, url) -> settings.setProperty("commonwatt.urls." + other.id(), url.toString()));

        StandardServletEnvironment environment = new StandardServletEnvironment();
        environment.getPropertySources().addFirst(new PropertiesPropertySource("launcher", settings));
        ConfigurableApplicationContext context = service.application(requireNonNull(APPLICATIONS.get(service)))
                .environment(environment)
                .properties(
                        "logging.level.root=warn",
                        // The launcher says in one line why a start failed.
                        "logging.level.org.springframework.boot=off",
                        "logging.level.org.springframework.context=error",
                        // The four share one log, which would otherwise bear the name of the first.
                        "logging.include-application-name=false",
                        "logging.structured.ecs.service.name=commonwatt",
                        "logging.register-shutdown-hook=false")
                .registerShutdownHook(false)
                .initializers((GenericApplicationContext starting) -> {
                    starting.getBeanFactory().registerSingleton("sharedMeters", metrics);
                    starting.getBeanFactory().registerSingleton("scrapedMeters", metrics.getPrometheusRegistry());
                    starting.registerBean(
                            CompositeMeterRegistry.class,
                            () -> new CompositeMeterRegistry().add(metrics),
                            meters -> meters.setPrimary(true));
                    starting.getBeanFactory().registerSingleton("clock", clock);
                    starting.getBeanFactory().addBeanPostProcessor(new WaitForDatabase(database));
                })
                .run();
        contexts.put(service, context);
        InetAddress host =
                address.getAddress().isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : address.getAddress();
        urls.put(
                service,
                UriComponentsBuilder.newInstance()
                        .scheme("http")
                        .host(host instanceof Inet6Address ? "[" + host.getHostAddress() + "]" : host.getHostAddress())
                        .port(requireNonNull(((WebServerApplicationContext) context).getWebServer())
                                .getPort())
                        .build()
                        .toUri());
    }

    private record WaitForDatabase(Database database) implements BeanPostProcessor {
        @Override
        public Object postProcessAfterInitialization(Object bean, String name) {
            if (bean instanceof DataSource) {
                database.ready().join();
            }
            return bean;
        }
    }

    @Override
    public void close() {
        contexts.descendingMap().values().forEach(ConfigurableApplicationContext::close);
    }
}
