package org.commonwatt.platform.audit;

import java.net.URI;
import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.platform.RequestId;
import org.commonwatt.platform.db.Sql;
import org.commonwatt.platform.security.Bearer;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The {@code audit_entry} table. The administrators' own trail has the empty id. */
@Component
public class AuditTrail {
    /** The log is written in order, so the commit of the change itself makes its entry durable. */
    private static final String UNHURRIED = "set_config('synchronous_commit', 'off', true)";

    private final JdbcClient jdbc;
    private final Clock clock;

    AuditTrail(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** Newest first, from before the number. */
    public List<AuditEntry> before(String communityId, long number, int limit) {
        return jdbc.sql("SELECT * FROM audit_entry WHERE community_id = ? AND number < ? ORDER BY number DESC LIMIT ?")
                .params(communityId, number, limit)
                .query(AuditEntry.class)
                .list();
    }

    /** Removes the logins under which the member has acted. */
    public void forget(Community community, String memberId) {
        jdbc.sql("UPDATE audit_entry SET login = NULL WHERE community_id = ? AND member_id = ? AND login IS NOT NULL")
                .params(community.id(), memberId)
                .update();
    }

    /** Before the change is made, so that none goes unrecorded. Returns the entry's number. */
    long open(String communityId, Author author) {
        Bearer bearer = author.bearer();
        return jdbc.sql(
                        "INSERT INTO audit_entry (community_id, requested_at, request_id, role, token_id, login, member_id, method, path, query)"
                                + " VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?) RETURNING number, " + UNHURRIED)
                .params(Arrays.asList(
                        communityId,
                        Sql.timestamp(clock.instant()),
                        RequestId.current(),
                        bearer.role().name(),
                        bearer.tokenId(),
                        bearer.login(),
                        bearer.memberId(),
                        author.method(),
                        author.path(),
                        author.query()))
                .query((row, number) -> row.getLong(1))
                .single();
    }

    void close(String communityId, long number, Author author, int status, @Nullable URI location) {
        jdbc.sql(
                        "UPDATE audit_entry SET status = ?, location = ?, account_of = ? WHERE community_id = ? AND number = ? RETURNING "
                                + UNHURRIED)
                .params(Arrays.asList(
                        status, location == null ? null : location.toString(), author.accountOf(), communityId, number))
                .query()
                .singleRow();
    }
}
