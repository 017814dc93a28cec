package org.commonwatt.platform.audit;

import org.commonwatt.platform.community.Community;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Tells any replica, with one lookup, whether anything in a community has changed. Every request that writes, job and gate renews the stamp. */
@Component
public class ChangeStamps {
    private static final String RENEW =
            "INSERT INTO change_stamp VALUES (?, gen_random_uuid()) ON CONFLICT (community_id) DO UPDATE SET stamp = excluded.stamp";

    private final JdbcClient jdbc;

    ChangeStamps(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Read it before the data that it is to stand for. */
    public String of(Community community) {
        return jdbc.sql("SELECT stamp FROM change_stamp WHERE community_id = ?")
                .param(community.id())
                .query((row, number) -> row.getString(1))
                .optional()
                .orElse("");
    }

    /** After a change has committed, or last in its transaction, since it holds up the community's other writers until then. */
    public void renew(String communityId) {
        jdbc.sql(RENEW).param(communityId).update();
    }
}
