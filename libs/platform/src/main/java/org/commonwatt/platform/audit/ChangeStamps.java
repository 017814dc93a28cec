package org.commonwatt.platform.audit;

import java.util.Optional;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Tells any replica, with one lookup, whether anything in a community has changed. Every change, job and gate renews the stamp. */
@Component
public class ChangeStamps {
    private static final String RENEW =
            "INSERT INTO change_stamp (community_id, stamp) VALUES (?, gen_random_uuid()) ON CONFLICT (community_id) DO UPDATE SET stamp = excluded.stamp";

    private final JdbcTemplate jdbc;

    ChangeStamps(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    /** Empty unless the token is in force. Read it before the data that it is to stand for. */
    public Optional<String> ifTokenHolds(String communityId, String tokenSha256) {
        return jdbc
                .query(
                        "SELECT coalesce((SELECT stamp::text FROM change_stamp WHERE community_id = ?), '') FROM active_token WHERE sha256 = ? LIMIT 1",
                        (row, number) -> row.getString(1),
                        communityId,
                        tokenSha256)
                .stream()
                .findAny();
    }

    /** After a change has committed, or last in its transaction, since it holds up the community's other writers until then. */
    public void renew(String communityId) {
        jdbc.update(RENEW, communityId);
    }
}
