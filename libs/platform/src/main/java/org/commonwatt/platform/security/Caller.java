package org.commonwatt.platform.security;

import org.jspecify.annotations.Nullable;

/**
 * Who sent a request.
 *
 * @param communityId the only community that it may see; none for an administrator
 * @param memberId the only household that it may see, where it is bound to one
 */
public record Caller(
        Role role, @Nullable String communityId, @Nullable String memberId) {
    public boolean maySee(String member) {
        return memberId == null || memberId.equals(member);
    }

    /** Whether it sees every household of its community. */
    public boolean seesAll() {
        return memberId == null;
    }
}
