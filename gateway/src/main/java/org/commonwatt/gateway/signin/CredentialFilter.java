package org.commonwatt.gateway.signin;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.platform.Routes;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Turns a session cookie into a bearer token, and makes a provider's JWT one, so that the services know only tokens. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 100)
class CredentialFilter extends OncePerRequestFilter {
    private static final Pattern JWT = Pattern.compile("(?i:Bearer) +([\\w-]+\\.[\\w-]+\\.[\\w-]+)");

    private final Sessions sessions;
    private final Accounts accounts;
    private final IdentityProvider provider;

    CredentialFilter(Sessions sessions, Accounts accounts, IdentityProvider provider) {
        this.sessions = sessions;
        this.accounts = accounts;
        this.provider = provider;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return !request.getRequestURI().startsWith("/api/");
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        chain.doFilter(identify(request), response);
    }

    private HttpServletRequest identify(HttpServletRequest request) {
        String authorization = request.getHeader(HttpHeaders.AUTHORIZATION);
        if (authorization != null) {
            Matcher jwt = JWT.matcher(authorization.strip());
            if (jwt.matches()
                    && provider.isConfigured()
                    && sessions.callerOf(jwt.group(1)).isEmpty()) {
                provider.verifyAccessToken(jwt.group(1))
                        .ifPresent(person -> accounts.loginOf(person)
                                .ifPresent(login -> sessions.adopt(
                                        jwt.group(1),
                                        login,
                                        Duration.between(Clock.systemUTC().instant(), person.expiresAt()))));
            }
            return request;
        }
        String secret = Cookies.read(request, Cookies.SESSION).orElse(null);
        if (secret != null && !Routes.isRead(request) && !Cookies.hasCsrfToken(request, secret)) {
            throw new ProblemException(
                    ProblemCode.FORBIDDEN,
                    Message.of("gateway.csrf-token-needed").with("header", Cookies.CSRF_HEADER));
        }
        return secret == null ? request : new WithBearer(request, "Bearer " + secret);
    }

    @SuppressWarnings("JdkObsolete") // The servlet API returns enumerations.
    private static final class WithBearer extends HttpServletRequestWrapper {
        private final String authorization;

        WithBearer(HttpServletRequest request, String authorization) {
            super(request);
            this.authorization = authorization;
        }

        @Override
        public @Nullable String getHeader(String name) {
            return name.equalsIgnoreCase(HttpHeaders.AUTHORIZATION) ? authorization : super.getHeader(name);
        }

        @Override
        public Enumeration<String> getHeaders(String name) {
            return name.equalsIgnoreCase(HttpHeaders.AUTHORIZATION)
                    ? Collections.enumeration(List.of(authorization))
                    : super.getHeaders(name);
        }

        @Override
        public Enumeration<String> getHeaderNames() {
            return Collections.enumeration(Stream.concat(
                            Collections.list(super.getHeaderNames()).stream(), Stream.of(HttpHeaders.AUTHORIZATION))
                    .toList());
        }
    }
}
