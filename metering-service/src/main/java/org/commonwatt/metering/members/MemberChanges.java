package org.commonwatt.metering.members;

import org.commonwatt.contracts.community.Community;
import org.commonwatt.platform.Stored;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.audit.Changes;
import org.springframework.stereotype.Component;

/** Creates or replaces one member, or one member's hold on a meter. */
@Component
class MemberChanges {
    private final Changes changes;
    private final Membership membership;

    MemberChanges(Changes changes, Membership membership) {
        this.changes = changes;
        this.membership = membership;
    }

    Stored<Member> putMember(Author author, Community community, String id, MemberInput input) {
        return changes.make(
                author, community, () -> membership.put(community, input.toMember(id, community.calendar())));
    }

    Stored<Meter> putMeter(Author author, Community community, String id, MeterInput input) {
        return changes.make(
                author, community, () -> membership.put(community, input.toChange(id, community.calendar())));
    }
}
