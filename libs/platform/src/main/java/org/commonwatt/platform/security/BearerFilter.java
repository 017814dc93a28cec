package org.commonwatt.platform.security;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;
import org.springframework.web.filter.OncePerRequestFilter;

/** Turns a bearer token into a {@link Caller}. Tokens are looked up on every request, so revoking takes effect at once. */
final class BearerFilter extends OncePerRequestFilter {
    private static final String SCHEME = "Bearer ";

    private final JdbcClient jdbc;
    private final ServiceTokens serviceTokens;
    private final boolean acceptsServices;

    BearerFilter(JdbcClient jdbc, ServiceTokens serviceTokens, boolean acceptsServices) {
        this.jdbc = jdbc;
        this.serviceTokens = serviceTokens;
        this.acceptsServices = acceptsServices;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String header = request.getHeader(HttpHeaders.AUTHORIZATION);
        if (header != null && header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            identify(header.substring(SCHEME.length()).strip())
                    .ifPresent(caller -> SecurityContextHolder.getContext()
                            .setAuthentication(new PreAuthenticatedAuthenticationToken(caller, null, List.of())));
        }
        chain.doFilter(request, response);
    }

    private Optional<Caller> identify(String token) {
        return serviceTokens
                .verify(token)
                .filter(service -> acceptsServices)
                .or(() -> jdbc.sql("SELECT role, community_id, member_id FROM active_token WHERE sha256 = ?")
                        .param(Secrets.sha256(token))
                        .query(Caller.class)
                        .optional());
    }
}
