package org.commonwatt.platform.audit;

import org.commonwatt.platform.security.Bearer;
import org.commonwatt.platform.security.Caller;
import org.jspecify.annotations.Nullable;

/**
 * Who asks for one change, and how the request came in: all that its audit entry says before the outcome is known.
 *
 * <p>A handler of a route gets one by naming it as a parameter. Any other way in makes its own for each request, with
 * its protocol as the method and its own address for the thing, such as a topic, as the path.
 */
public final class Author {

    private final Bearer bearer;
    private final String method;
    private final String path;
    private final @Nullable String query;
    private final int statusOnSuccess;

    private @Nullable String accountOf;
    private boolean recorded;

    public Author(Bearer bearer, String method, String path) {
        this(bearer, method, path, null, 200);
    }

    Author(Bearer bearer, String method, String path, @Nullable String query, int statusOnSuccess) {
        this.bearer = bearer;
        this.method = method;
        this.path = path;
        this.query = query;
        this.statusOnSuccess = statusOnSuccess;
    }

    public Caller caller() {
        return bearer.caller();
    }

    /** Says whose account the change concerns, since the path leaves its login out. */
    public void concerning(String holder) {
        accountOf = holder;
    }

    Bearer bearer() {
        return bearer;
    }

    String method() {
        return method;
    }

    String path() {
        return path;
    }

    @Nullable
    String query() {
        return query;
    }

    int statusOnSuccess() {
        return statusOnSuccess;
    }

    @Nullable
    String accountOf() {
        return accountOf;
    }

    boolean isRecorded() {
        return recorded;
    }

    void markRecorded() {
        recorded = true;
    }
}
