package org.commonwatt.metering.erasure;

import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.Erasure;
import org.commonwatt.metering.communities.CommunityRegister;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@Access(Role.SERVICE)
@RestController
class NameErasure {
    private final CommunityRegister communities;
    private final JdbcClient jdbc;

    NameErasure(CommunityRegister communities, JdbcClient jdbc) {
        this.communities = communities;
        this.jdbc = jdbc;
    }

    @Transactional
    @PostMapping(Routes.ERASURES)
    Erasure erase(Community community, @RequestBody Erasure erasure) {
        communities.lock(community);
        jdbc.sql("UPDATE member SET name = ? WHERE community_id = ? AND id = ?")
                .params(Erasure.NAME, community.id(), erasure.memberId())
                .update();
        // Second, because the first has just added the name to the history.
        jdbc.sql(
                        "UPDATE superseded_row SET content = content - 'name' WHERE community_id = ? AND table_name = 'member' AND content ->> 'id' = ?")
                .params(community.id(), erasure.memberId())
                .update();
        return erasure;
    }
}
