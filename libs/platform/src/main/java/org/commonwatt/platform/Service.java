package org.commonwatt.platform;

import java.util.List;
import java.util.Locale;
import org.springframework.boot.builder.SpringApplicationBuilder;

/** The four deployable services. */
public enum Service {
    METERING,
    MARKET,
    BILLING,
    GATEWAY;

    /** In the order in which they can start: each calls only those before it. */
    public static final List<Service> BEHIND_GATEWAY = List.of(METERING, MARKET, BILLING);

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** As a process of its own, which logs one JSON object a line. */
    public void run(Class<?> configuration, String[] args) {
        application(configuration)
                .properties("logging.structured.format.console=ecs")
                .run(args);
    }

    /** The service's application, reading the platform's properties and then its own. */
    public SpringApplicationBuilder application(Class<?> configuration) {
        return new SpringApplicationBuilder(configuration, PlatformConfiguration.class)
                .main(configuration)
                .properties(
                        "spring.config.name=platform," + id(),
                        "spring.application.name=" + id(),
                        "commonwatt.service=" + id());
    }
}
