package org.commonwatt.platform.audit;

import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.OptionalLong;
import org.commonwatt.platform.problems.Problems;
import org.commonwatt.platform.security.Bearer;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.PathVariables;
import org.commonwatt.platform.web.Routes;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpStatusCode;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.util.ContentCachingResponseWrapper;

/** Records each request to change something that passes the guards, and holds its answer back until the record and the change stamp are written. */
@Configuration(proxyBeanMethods = false)
class Auditing implements WebMvcConfigurer, HandlerInterceptor {
    private static final Logger log = LoggerFactory.getLogger(Auditing.class);

    private record Opened(String communityId, OptionalLong number) {}

    private final AuditTrail trail;
    private final ChangeStamps stamps;

    Auditing(AuditTrail trail, ChangeStamps stamps) {
        this.trail = trail;
        this.stamps = stamps;
    }

    @Bean
    FilterRegistrationBean<Filter> closingEntries() {
        FilterRegistrationBean<Filter> filter = new FilterRegistrationBean<>((request, response, chain) -> {
            if (Routes.isRead((HttpServletRequest) request)) {
                chain.doFilter(request, response);
                return;
            }
            ContentCachingResponseWrapper held = new ContentCachingResponseWrapper((HttpServletResponse) response);
            chain.doFilter(request, held);
            if (request.getAttribute(Opened.class.getName()) instanceof Opened entry) {
                close(entry, (HttpServletRequest) request, held);
            }
            held.copyBodyToResponse();
        });
        filter.addUrlPatterns("/api/*");
        return filter;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this).addPathPatterns("/api/**").order(Ordered.LOWEST_PRECEDENCE);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {

        if (handler instanceof HandlerMethod && !Routes.isRead(request)) {
            String communityId = PathVariables.of(request).getOrDefault("community", "");
            Bearer bearer = Bearer.current();
            // Devices send only measurements, which have their own history and would bury all else.
            request.setAttribute(
                    Opened.class.getName(),
                    new Opened(
                            communityId,
                            bearer.role() == Role.DEVICE
                                    ? OptionalLong.empty()
                                    : OptionalLong.of(trail.open(communityId, bearer, request))));
        }
        return true;
    }

    private void close(Opened entry, HttpServletRequest request, HttpServletResponse response) {
        // If this fails the caller gets a 503, since polls would not show the change until it is sent again.
        if (!HttpStatusCode.valueOf(response.getStatus()).is4xxClientError()) {
            stamps.renew(entry.communityId());
        }
        try {
            entry.number().ifPresent(number -> trail.close(entry.communityId(), number, request, response));
        } catch (DataAccessException e) {
            // The change may be made, and the caller is owed its answer.
            log.warn(
                    "An audit entry stays without its outcome: {}",
                    Problems.of(e).detail());
        }
    }
}
