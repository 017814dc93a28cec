package org.commonwatt.platform.monitoring;

import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import org.commonwatt.platform.PlatformSettings;
import org.commonwatt.platform.RequestId;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.Service;
import org.commonwatt.platform.problems.ProblemAnswers;
import org.commonwatt.platform.problems.Problems;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.servlet.HandlerMapping;

/** Gives each request its id, and times and logs it. Quick reads that succeed are logged only at the level {@code debug}. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
class RequestLog extends OncePerRequestFilter {
    private static final Logger log = LoggerFactory.getLogger(RequestLog.class);
    private static final long SLOW_MILLIS = 1000;
    private static final Set<String> METHODS = Set.of("GET", "PUT", "POST", "DELETE");

    private final boolean facesCallers;

    private final Meter.MeterProvider<Timer> timers;

    RequestLog(PlatformSettings settings, MeterRegistry registry) {
        timers = Timer.builder("http.server.requests").withRegistry(registry);
        facesCallers = settings.service() == Service.GATEWAY;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        long start = System.nanoTime();
        try (MDC.MDCCloseable ignored = RequestId.use(request.getHeader(RequestId.HEADER))) {
            if (facesCallers) {
                response.setHeader(RequestId.HEADER, RequestId.current());
            }
            try {
                chain.doFilter(request, response);
            } catch (RuntimeException e) {
                // What a filter throws, such as an outage met in looking up a token, reaches no controller advice.
                if (!response.isCommitted()) {
                    String id = response.getHeader(RequestId.HEADER);
                    response.reset();
                    response.setHeader(RequestId.HEADER, id);
                    ProblemAnswers.write(Problems.of(e), response);
                } else if (response.getStatus() != HttpStatus.BAD_REQUEST.value()) {
                    // The server answers a body that was cut short by itself. Anything else must break the connection.
                    throw e;
                }
            }
            Duration taken = Duration.ofNanos(System.nanoTime() - start);
            Object route = request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE);
            // A caller could otherwise make up any number of methods, and so of series.
            timers.withTags(
                            "method",
                            METHODS.contains(request.getMethod()) ? request.getMethod() : "other",
                            "status",
                            String.valueOf(response.getStatus()),
                            "uri",
                            Objects.toString(route, "none"))
                    .record(taken);
            record(request, response.getStatus(), taken.toMillis());
        }
    }

    private static void record(HttpServletRequest request, int status, long millis) {
        boolean routine =
                status < 400 && millis < SLOW_MILLIS && request.getMethod().equals("GET");
        if (routine ? log.isDebugEnabled() : log.isInfoEnabled()) {
            String path = Routes.withoutLogin(request.getRequestURI());
            (routine ? log.atDebug() : log.atInfo())
                    .addKeyValue("http.request.method", request.getMethod())
                    .addKeyValue("url.path", path)
                    .addKeyValue("http.response.status_code", status)
                    .addKeyValue("millis", millis)
                    .log("{} {} answered {}", request.getMethod(), path, status);
        }
    }
}
