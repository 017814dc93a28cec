package org.commonwatt.platform.security;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Reads the gateway's view {@code active_token}. */
@Component
public class Bearers {
    private static final String SCHEME = "Bearer ";

    private final JdbcTemplate jdbc;

    Bearers(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    public static Optional<String> secretOf(HttpServletRequest request) {
        return Optional.ofNullable(request.getHeader(HttpHeaders.AUTHORIZATION))
                .filter(header -> header.regionMatches(true, 0, SCHEME, 0, SCHEME.length()))
                .map(header -> header.substring(SCHEME.length()).strip());
    }

    /** Empty unless the token or session is in force. */
    public Optional<Bearer> of(String secret) {
        return jdbc
                .query(
                        "SELECT role, community_id, member_id, token_id, login FROM active_token WHERE sha256 = ?",
                        (row, number) -> new Bearer(
                                Role.valueOf(row.getString(1)),
                                row.getString(2),
                                row.getString(3),
                                row.getString(4),
                                row.getString(5)),
                        Secrets.sha256(secret))
                .stream()
                .findAny();
    }
}
