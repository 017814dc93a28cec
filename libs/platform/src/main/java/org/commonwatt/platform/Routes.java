package org.commonwatt.platform;

import jakarta.servlet.http.HttpServletRequest;
import java.util.regex.Pattern;

/** Paths that several services share. */
public final class Routes {
    public static final String COMMUNITIES = "/api/v1/communities";
    public static final String COMMUNITY = COMMUNITIES + "/{community}";

    /** For calls between services. The gateway does not route it. */
    public static final String INTERNAL = "/internal/communities/{community}";

    /** Where the gateway tells a service to erase a former member. */
    public static final String ERASURES = INTERNAL + "/erasures";

    private static final Pattern LOGIN = Pattern.compile("^(" + COMMUNITIES + "/[^/]+/accounts/)[^/]+");

    private Routes() {}

    /** A login is a personal detail, which logs and the audit trail could not let go of. */
    public static String withoutLogin(String path) {
        return LOGIN.matcher(path).replaceFirst("$1*");
    }

    /** Whether the request's method is one that changes nothing. */
    public static boolean isRead(HttpServletRequest request) {
        return switch (request.getMethod()) {
            case "GET", "HEAD", "OPTIONS" -> true;
            default -> false;
        };
    }
}
