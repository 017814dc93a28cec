package org.commonwatt.gateway.limits;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.Problem;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.problems.ProblemAnswers;
import org.commonwatt.platform.security.Bearers;
import org.commonwatt.platform.security.Secrets;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Counts requests by the secret that they bear, genuine or not. It comes after the filter that makes a token of a cookie. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 200)
@EnableConfigurationProperties(RateLimits.class)
class RateLimitFilter extends OncePerRequestFilter {
    private static final Duration WINDOW = Duration.ofMinutes(1);

    private enum Kind {
        READS,
        WRITES,
        SIGN_INS
    }

    private record Allowance(Kind kind, long perMinute, String sender) {}

    private final RateLimits limits;

    /** A bucket that has rested for a whole window is full again, and so need not be kept. */
    private final LoadingCache<Allowance, Bucket> buckets = Caffeine.newBuilder()
            .maximumSize(100_000)
            .expireAfterAccess(WINDOW)
            .executor(Runnable::run)
            .build(allowance -> Bucket.builder()
                    .addLimit(
                            limit -> limit.capacity(allowance.perMinute()).refillGreedy(allowance.perMinute(), WINDOW))
                    .build());

    RateLimitFilter(RateLimits limits) {
        this.limits = limits;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Allowance allowance = allowanceOf(request);
        ConsumptionProbe probe = buckets.get(allowance).tryConsumeAndReturnRemaining(1);
        if (probe.isConsumed()) {
            chain.doFilter(request, response);
            return;
        }
        response.setHeader(
                HttpHeaders.RETRY_AFTER,
                String.valueOf(Duration.ofNanos(probe.getNanosToWaitForRefill()).toSeconds() + 1));
        ProblemAnswers.write(Problem.of(ProblemCode.RATE_LIMITED, refusal(allowance)), response);
    }

    private static Message refusal(Allowance allowance) {
        return switch (allowance.kind()) {
            case READS -> Message.of("gateway.too-many-reads").with("limit", allowance.perMinute());
            case WRITES -> Message.of("gateway.too-many-writes").with("limit", allowance.perMinute());
            case SIGN_INS -> Message.of("gateway.too-many-sign-ins").with("limit", allowance.perMinute());
        };
    }

    private Allowance allowanceOf(HttpServletRequest request) {
        if (!Routes.isRead(request) && request.getServletPath().startsWith("/auth/")) {
            return new Allowance(Kind.SIGN_INS, limits.signIns(), request.getRemoteAddr());
        }
        String sender = Bearers.secretOf(request).map(Secrets::sha256).orElseGet(request::getRemoteAddr);
        return Routes.isRead(request)
                ? new Allowance(Kind.READS, limits.reads(), sender)
                : new Allowance(Kind.WRITES, limits.writes(), sender);
    }
}
