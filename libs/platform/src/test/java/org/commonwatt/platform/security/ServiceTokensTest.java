package org.commonwatt.platform.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Map;
import org.commonwatt.platform.PlatformSettings;
import org.commonwatt.platform.Service;
import org.junit.jupiter.api.Test;

class ServiceTokensTest {
    private static final Instant NOON = Instant.parse("2024-05-01T12:00:00Z");

    private static ServiceTokens tokens(String secret, Instant now) {
        return new ServiceTokens(secret, Clock.fixed(now, ZoneOffset.UTC));
    }

    private final String token = tokens("secret", NOON).issue("Mühl.bach");

    @Test
    void opensOneCommunityForFiveMinutes() {
        assertThat(tokens("secret", NOON.plusSeconds(300)).verify(token))
                .contains(new Caller(Role.SERVICE, "Mühl.bach", null));
        assertThat(tokens("secret", NOON.plusSeconds(301)).verify(token)).isEmpty();
    }

    @Test
    void isWorthlessUnderAnotherSecretOrOnceAltered() {
        assertThat(tokens("other", NOON).verify(token)).isEmpty();
        assertThat(tokens("secret", NOON).verify(token.replace("service.4d", "service.4e")))
                .isEmpty();
    }

    @Test
    void theSecretHasNoDefault() {
        assertThatThrownBy(() -> new PlatformSettings(Service.MARKET, "", Map.of(), Duration.ZERO, ""))
                .hasMessageContaining("COMMONWATT_SERVICE_SECRET");
    }
}
