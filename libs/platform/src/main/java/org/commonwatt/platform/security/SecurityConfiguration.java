package org.commonwatt.platform.security;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.commonwatt.platform.PlatformSettings;
import org.commonwatt.platform.Service;
import org.commonwatt.platform.problems.Problem;
import org.commonwatt.platform.web.TypedArgument;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import tools.jackson.databind.json.JsonMapper;

@Configuration(proxyBeanMethods = false)
class SecurityConfiguration implements WebMvcConfigurer {
    private static final String[] GUARDED = {"/api/**", "/internal/**"};

    @Bean
    SecurityFilterChain securityFilterChain(
            HttpSecurity http,
            JdbcClient jdbc,
            ServiceTokens serviceTokens,
            PlatformSettings settings,
            JsonMapper json) {
        // Only tokens count here. The gateway makes one of a cookie after its own check against forgery.
        return http.csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .addFilterBefore(
                        new BearerFilter(jdbc, serviceTokens, settings.service() != Service.GATEWAY),
                        AnonymousAuthenticationFilter.class)
                .authorizeHttpRequests(requests -> requests.requestMatchers(GUARDED)
                        .authenticated()
                        .anyRequest()
                        .permitAll())
                .exceptionHandling(errors ->
                        errors.authenticationEntryPoint((request, response, cause) -> challenge(response, json)))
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
        resolvers.add(new TypedArgument<>(Caller.class, request -> AccessInterceptor.caller()));
    }

    private static void challenge(HttpServletResponse response, JsonMapper json) throws IOException {
        response.setStatus(HttpStatus.UNAUTHORIZED.value());
        response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        json.writeValue(
                response.getOutputStream(),
                Problem.of(
                        HttpStatus.UNAUTHORIZED,
                        "unauthenticated",
                        "Send a token that has not been revoked, as Authorization: Bearer TOKEN."));
    }
}
