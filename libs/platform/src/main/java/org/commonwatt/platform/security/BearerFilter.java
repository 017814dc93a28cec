package org.commonwatt.platform.security;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;
import org.springframework.web.filter.OncePerRequestFilter;

/** Finds a request's {@link Bearer}. Tokens are looked up on every request, so revoking takes effect at once. */
final class BearerFilter extends OncePerRequestFilter {
    private final Bearers bearers;
    private final ServiceTokens serviceTokens;
    private final boolean acceptsServices;

    BearerFilter(Bearers bearers, ServiceTokens serviceTokens, boolean acceptsServices) {
        this.bearers = bearers;
        this.serviceTokens = serviceTokens;
        this.acceptsServices = acceptsServices;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Bearers.secretOf(request)
                .flatMap(this::identify)
                .ifPresent(bearer -> SecurityContextHolder.getContext()
                        .setAuthentication(new PreAuthenticatedAuthenticationToken(bearer, null, List.of())));
        chain.doFilter(request, response);
    }

    private Optional<Bearer> identify(String secret) {
        return serviceTokens
                .verify(secret)
                .filter(service -> acceptsServices)
                .map(service -> new Bearer(service.role(), service.communityId(), null, null, null))
                .or(() -> bearers.of(secret));
    }
}
