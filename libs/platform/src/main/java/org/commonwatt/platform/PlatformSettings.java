package org.commonwatt.platform;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.time.Duration;
import java.util.Map;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The {@code commonwatt.*} settings that all services share.
 *
 * @param serviceSecret signs the calls between services
 * @param urls where each service is reached
 * @param timeout how long a call to another service may stay silent
 * @param metricsToken opens the metrics to a scraper, where it is set
 */
@ConfigurationProperties("commonwatt")
public record PlatformSettings(
        Service service,
        @DefaultValue("") String serviceSecret,
        Map<Service, URI> urls,
        @DefaultValue("30s") Duration timeout,
        @DefaultValue("") String metricsToken) {
    private static final int SHORTEST_SECRET = 32;

    public PlatformSettings {
        if (serviceSecret.length() < SHORTEST_SECRET) {
            throw new IllegalArgumentException("Set COMMONWATT_SERVICE_SECRET to the same random text of at least "
                    + SHORTEST_SECRET + " characters for all four services. It has no default.");
        }
    }

    public URI urlOf(Service other) {
        return requireNonNull(urls.get(other));
    }

    @Override
    public String toString() {
        return "PlatformSettings[" + service + ", " + urls + "]";
    }
}
