package org.commonwatt.platform.web;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.platform.PathVariables;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.uploads.FileBody;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;

/**
 * Lets a few of a community's requests run at once and makes the rest wait their turn. Requests that wait for one
 * community's locks, such as those of a long import, therefore never hold all of a service's connections or threads.
 */
final class CommunityLanes implements HandlerInterceptor {
    /** In all its lanes together. A server has four times as many threads. */
    private static final int MAX_WAITING = 100;

    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private enum Lane {
        READS(4),
        WRITES(3),
        UPLOADS(2);

        private final int width;

        Lane(int width) {
            this.width = width;
        }
    }

    private record Road(String communityId, Lane lane) {}

    /** A lane lasts for as long as a request refers to it. */
    private final LoadingCache<Road, Semaphore> lanes =
            Caffeine.newBuilder().weakValues().build(road -> new Semaphore(road.lane().width, true));

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler)
            throws InterruptedException {
        String community = PathVariables.of(request).get("community");
        if (community == null || !(handler instanceof HandlerMethod route)) {
            return true;
        }
        Semaphore lane = lanes.get(new Road(
                community,
                Routes.isRead(request)
                        ? Lane.READS
                        : route.hasMethodAnnotation(FileBody.class) ? Lane.UPLOADS : Lane.WRITES));
        if (!lane.tryAcquire(0, TimeUnit.SECONDS)
                && (waiting(community) >= MAX_WAITING || !lane.tryAcquire(PATIENCE.toSeconds(), TimeUnit.SECONDS))) {
            response.setHeader(HttpHeaders.RETRY_AFTER, "1");
            throw new ProblemException(ProblemCode.COMMUNITY_BUSY, Message.of("platform.community-busy"));
        }
        request.setAttribute(Lane.class.getName(), lane);
        return true;
    }

    @Override
    public void afterCompletion(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable Exception error) {
        if (request.getAttribute(Lane.class.getName()) instanceof Semaphore lane) {
            lane.release();
        }
    }

    private int waiting(String community) {
        return Stream.of(Lane.values())
                .mapToInt(lane -> lanes.get(new Road(community, lane)).getQueueLength())
                .sum();
    }
}
