package org.commonwatt.platform.community;

import org.commonwatt.platform.web.Routes;

/** The order, from the gateway to a service, to erase a former member's personal details; and its answer. */
public record Erasure(String memberId) {
    public static final String PATH = Routes.INTERNAL + "/erasures";

    /** What is left in place of a name. The schema's trigger on bills has the same words. */
    public static final String NAME = "Former member";
}
