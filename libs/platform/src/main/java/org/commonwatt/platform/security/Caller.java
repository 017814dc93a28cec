package org.commonwatt.platform.security;

import java.time.Instant;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.jspecify.annotations.Nullable;

/**
 * Who sent a request.
 *
 * @param communityId the only community that it may see; none for an administrator
 * @param memberId the only household that it may see, where it is bound to one
 */
public record Caller(
        Role role, @Nullable String communityId, @Nullable String memberId) {
    /** Throws a 403 problem unless it belongs to the community, or is an administrator. */
    public void requireOf(String community) {
        if (role != Role.ADMIN && !community.equals(communityId)) {
            throw new ProblemException(ProblemCode.FORBIDDEN, Message.of("platform.another-community"));
        }
    }

    public boolean maySee(String member) {
        return memberId == null || memberId.equals(member);
    }

    /** Whether the meter is then held by a household that it may see. */
    public boolean holds(Roster.Meter meter, Instant time) {
        Roster.Holding holding = meter.holdingAt(time);
        return holding != null && maySee(holding.memberId());
    }

    /** Whether it sees every household of its community. */
    public boolean seesAll() {
        return memberId == null;
    }
}
