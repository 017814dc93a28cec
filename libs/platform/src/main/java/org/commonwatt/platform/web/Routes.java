package org.commonwatt.platform.web;

/** Paths that several services share. */
public final class Routes {
    public static final String COMMUNITIES = "/api/v1/communities";
    public static final String COMMUNITY = COMMUNITIES + "/{community}";

    /** For calls between services. The gateway does not route it. */
    public static final String INTERNAL = "/internal/communities/{community}";

    private Routes() {}
}
