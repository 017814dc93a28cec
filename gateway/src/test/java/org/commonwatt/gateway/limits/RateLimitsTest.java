package org.commonwatt.gateway.limits;

import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.commonwatt.gateway.GatewayService.GATEWAY;

import java.lang.reflect.Field;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.testing.Api;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class RateLimitsTest {
    private final Api api = GATEWAY.admin().newCommunity("UTC");

    /** Changes the running filter, since a second gateway would take longer to start than all these tests to run. */
    private static void enforce(RateLimits limits) throws ReflectiveOperationException {
        Field field = RateLimitFilter.class.getDeclaredField("limits");
        field.setAccessible(true);
        field.set(GATEWAY.bean(RateLimitFilter.class), limits);
    }

    @AfterEach
    void theConfiguredLimitsAgain() throws ReflectiveOperationException {
        enforce(GATEWAY.bean(RateLimits.class));
    }

    @Test
    void theLimitsComeFromTheSettings() {
        assertThat(GATEWAY.bean(RateLimits.class)).isEqualTo(new RateLimits(240_000, 20_000, 1000));
    }

    @Test
    void aSenderOverItsRateIsToldWhenToComeBackAndHoldsUpNoOther() throws ReflectiveOperationException {
        Api hasty = api.signIn("operator", null);
        enforce(new RateLimits(1000, 2, 1));

        List<Api.Answer> answers = IntStream.range(0, 3)
                .mapToObj(attempt -> CompletableFuture.supplyAsync(() -> hasty.post("/tokens", "{'role': 'dso'}")))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();

        assertThat(answers.stream().map(Api.Answer::status)).containsExactlyInAnyOrder(201, 201, 429);
        Api.Answer refused = answers.stream().max(comparing(Api.Answer::status)).orElseThrow();
        refused.isProblem(429, "rate-limited", "2 writes a minute");
        assertThat(refused.headers().firstValueAsLong("Retry-After").orElseThrow())
                .isBetween(1L, 31L);
        hasty.get("/tokens").ok();
        api.post("/tokens", "{'role': 'dso'}").ok();
        assertThat(Stream.of("one", "other")
                        .map(guess ->
                                api.as(guess).post("/auth/token-sessions", "{}").status()))
                .containsExactly(422, 429);
    }
}
