package org.commonwatt.metering.erasure;

import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.Erasure;
import org.commonwatt.metering.communities.CommunityRegister;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Removes a member's name, and every name that they had before. */
@Component
class NameErasure {
    private final CommunityRegister communities;
    private final JdbcClient jdbc;

    NameErasure(CommunityRegister communities, JdbcClient jdbc) {
        this.communities = communities;
        this.jdbc = jdbc;
    }

    @Transactional
    void erase(Community community, Erasure erasure) {
        communities.lock(community);
        jdbc.sql("UPDATE member SET name = ? WHERE community_id = ? AND id = ?")
                .params(Erasure.NAME, community.id(), erasure.memberId())
                .update();
        // Second, because the first has just added the name to the history.
        jdbc.sql(
                        "UPDATE superseded_row SET content = content - 'name' WHERE community_id = ? AND table_name = 'member' AND content ->> 'id' = ?")
                .params(community.id(), erasure.memberId())
                .update();
    }
}
