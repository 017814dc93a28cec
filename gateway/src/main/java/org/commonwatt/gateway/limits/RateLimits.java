package org.commonwatt.gateway.limits;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The {@code commonwatt.rate-limits.*} settings: requests a minute at each gateway, all of which may come at once.
 *
 * @param reads with one token or session
 * @param writes with one token or session
 * @param signIns from one address
 */
@ConfigurationProperties("commonwatt.rate-limits")
record RateLimits(
        @DefaultValue("240000") long reads,
        @DefaultValue("30000") long writes,
        @DefaultValue("120") long signIns) {
    RateLimits {
        if (reads < 1 || writes < 1 || signIns < 1) {
            throw new IllegalArgumentException("Each of commonwatt.rate-limits must be at least 1.");
        }
    }
}
