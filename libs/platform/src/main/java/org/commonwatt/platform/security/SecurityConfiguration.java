package org.commonwatt.platform.security;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.Problem;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.platform.PlatformSettings;
import org.commonwatt.platform.Service;
import org.commonwatt.platform.TypedArgument;
import org.commonwatt.platform.problems.ProblemAnswers;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.context.NullSecurityContextRepository;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

@Configuration(proxyBeanMethods = false)
class SecurityConfiguration implements WebMvcConfigurer {
    private static final String[] GUARDED = {"/api/**", "/internal/**"};

    @Bean
    SecurityFilterChain securityFilterChain(
            HttpSecurity http, Bearers bearers, ServiceTokens serviceTokens, PlatformSettings settings) {
        MetricsAccess metrics = new MetricsAccess(settings.metricsToken());
        // Only tokens count here. The gateway makes one of a cookie after its own check against forgery.
        return http.csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .servletApi(AbstractHttpConfigurer::disable)
                .sessionManagement(AbstractHttpConfigurer::disable)
                .securityContext(context -> context.securityContextRepository(new NullSecurityContextRepository()))
                .addFilterBefore(
                        new BearerFilter(bearers, serviceTokens, settings.service() != Service.GATEWAY),
                        AnonymousAuthenticationFilter.class)
                .authorizeHttpRequests(requests -> requests.requestMatchers(GUARDED)
                        .authenticated()
                        .requestMatchers(MetricsAccess.PATH)
                        .access((caller, call) ->
                                new AuthorizationDecision(metrics.allows(caller.get(), call.getRequest())))
                        .anyRequest()
                        .permitAll())
                .exceptionHandling(errors -> errors.authenticationEntryPoint(
                                (request, response, cause) -> challenge(response))
                        .accessDeniedHandler((request, response, cause) -> ProblemAnswers.write(
                                Problem.of(ProblemCode.FORBIDDEN, Message.of("platform.metrics-forbidden")), response)))
                .build();
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(new AccessInterceptor())
                .addPathPatterns(GUARDED)
                .order(Ordered.HIGHEST_PRECEDENCE);
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(
                new TypedArgument<>(Caller.class, request -> Bearer.current().caller()));
    }

    private static void challenge(HttpServletResponse response) throws IOException {
        response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        ProblemAnswers.write(Problem.of(ProblemCode.UNAUTHENTICATED, Message.of("platform.token-needed")), response);
    }
}
