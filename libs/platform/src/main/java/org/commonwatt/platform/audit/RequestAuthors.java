package org.commonwatt.platform.audit;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.commonwatt.platform.PathVariables;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.TypedArgument;
import org.commonwatt.platform.security.Bearer;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.util.ContentCachingResponseWrapper;

/**
 * HTTP's way in to {@link Changes}. It gives an {@link Author} to each request other than a read that passes the guards.
 * If the request then reaches no use case, its answer is held back until that has been recorded.
 */
@Configuration(proxyBeanMethods = false)
class RequestAuthors implements WebMvcConfigurer, HandlerInterceptor {

    private static final String ADMITTED = Admitted.class.getName();

    private record Admitted(Author author, String communityId) {}

    @Bean
    FilterRegistrationBean<Filter> recordingTheRest(Changes changes) {
        FilterRegistrationBean<Filter> filter = new FilterRegistrationBean<>((request, response, chain) -> {
            if (Routes.isRead((HttpServletRequest) request)) {
                chain.doFilter(request, response);
                return;
            }
            ContentCachingResponseWrapper held = new ContentCachingResponseWrapper((HttpServletResponse) response);
            chain.doFilter(request, held);
            if (request.getAttribute(ADMITTED) instanceof Admitted admitted) {
                changes.recordUnlessMade(admitted.author(), admitted.communityId(), held.getStatus());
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
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(new TypedArgument<>(
                Author.class, request -> ((Admitted) requireNonNull(request.getAttribute(ADMITTED))).author()));
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (handler instanceof HandlerMethod route && !Routes.isRead(request)) {
            ResponseStatus success = route.getMethodAnnotation(ResponseStatus.class);
            Author author = new Author(
                    Bearer.current(),
                    request.getMethod(),
                    Routes.withoutLogin(request.getServletPath()),
                    request.getQueryString(),
                    (success == null ? HttpStatus.OK : success.code()).value());
            request.setAttribute(
                    ADMITTED,
                    new Admitted(author, PathVariables.of(request).getOrDefault("community", Changes.NO_COMMUNITY)));
        }
        return true;
    }
}
