package org.commonwatt.platform.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.security.MessageDigest;
import org.springframework.security.core.Authentication;

/** Metrics name communities, so they open only to an administrator and to the scraper's own token, which opens nothing else. */
record MetricsAccess(String token) {
    static final String PATH = "/actuator/prometheus";

    boolean allows(Authentication authentication, HttpServletRequest request) {
        return (authentication.getPrincipal() instanceof Bearer bearer && bearer.role() == Role.ADMIN)
                || Bearers.secretOf(request)
                        .filter(secret -> !token.isEmpty()
                                && MessageDigest.isEqual(secret.getBytes(UTF_8), token.getBytes(UTF_8)))
                        .isPresent();
    }
}
