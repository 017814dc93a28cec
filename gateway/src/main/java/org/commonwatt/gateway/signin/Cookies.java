package org.commonwatt.gateway.signin;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import org.commonwatt.platform.security.Secrets;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;
import org.springframework.web.util.WebUtils;

/** Cookies that scripts cannot read, and that travel only over HTTPS unless the gateway is on the browser's own machine. */
final class Cookies {
    static final String SESSION = "commonwatt-session";
    static final String CSRF_HEADER = "X-CSRF-Token";

    private static final Set<String> LOOPBACK = Set.of("localhost", "127.0.0.1", "[::1]");

    private Cookies() {}

    static Optional<String> read(HttpServletRequest request, String name) {
        return Optional.ofNullable(WebUtils.getCookie(request, name))
                .map(Cookie::getValue)
                .filter(value -> !value.isEmpty());
    }

    /** A life of zero removes it. Lax, since the way back from an identity provider starts on another site. */
    static String header(HttpServletRequest request, String name, String value, Duration life) {
        boolean local = LOOPBACK.contains(request.getServerName())
                && !String.valueOf(request.getHeader(HttpHeaders.ORIGIN)).startsWith("https:");
        return ResponseCookie.from(name, value)
                .path("/")
                .httpOnly(true)
                .secure(!local)
                .sameSite("Lax")
                .maxAge(life)
                .build()
                .toString();
    }

    /** Only a page that can read this gateway's answers learns it. */
    static String csrfToken(String sessionSecret) {
        return Secrets.sha256("csrf/" + sessionSecret);
    }

    static boolean hasCsrfToken(HttpServletRequest request, String sessionSecret) {
        return MessageDigest.isEqual(
                csrfToken(sessionSecret).getBytes(UTF_8),
                String.valueOf(request.getHeader(CSRF_HEADER)).getBytes(UTF_8));
    }
}
