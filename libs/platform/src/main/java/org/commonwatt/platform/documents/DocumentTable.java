package org.commonwatt.platform.documents;

import java.time.Clock;
import java.util.SortedMap;
import java.util.TreeMap;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.kernel.Validity;
import org.commonwatt.platform.PlatformSettings;
import org.commonwatt.platform.db.Locks;
import org.commonwatt.platform.db.Sql;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** This service's table of documents, such as {@code market_document}. It is used through a {@link Register}. */
@Component
public class DocumentTable {

    private final JdbcClient jdbc;
    private final Locks locks;
    private final Clock clock;
    private final String table;

    DocumentTable(JdbcClient jdbc, Locks locks, Clock clock, PlatformSettings settings) {
        this.jdbc = jdbc;
        this.locks = locks;
        this.clock = clock;
        table = settings.service().id() + "_document";
    }

    void lock(Community community, String kind) {
        locks.exclusive(kind, community.id());
    }

    void addVersion(Community community, String kind, String id, @Nullable String terms, Validity validity) {
        jdbc.sql("""
                        INSERT INTO $table (community_id, kind, id, version, valid_from, valid_to, terms, recorded_at)
                        SELECT :community, :kind, :id, coalesce(max(version), 0) + 1, :from::timestamptz, :to::timestamptz, :terms, :now
                        FROM $table WHERE community_id = :community AND kind = :kind AND id = :id""".replace("$table", table))
                .param("community", community.id())
                .param("kind", kind)
                .param("id", id)
                .param("from", validity.from() == null ? null : Sql.timestamp(validity.from()))
                .param("to", validity.to() == null ? null : Sql.timestamp(validity.to()))
                .param("terms", terms)
                .param("now", Sql.timestamp(clock.instant()))
                .update();
    }

    /** The JSON of the highest version of each document that meets the SQL condition, by id. */
    SortedMap<String, String> standing(Community community, String kind, String condition, Object... parameters) {
        SortedMap<String, String> found = new TreeMap<>();
        jdbc.sql("SELECT id, terms FROM (SELECT DISTINCT ON (id) * FROM " + table
                        + " WHERE community_id = ? AND kind = ? ORDER BY id, version DESC) latest"
                        + " WHERE terms IS NOT NULL AND " + condition)
                .params(community.id(), kind)
                .params(parameters)
                .query(row -> {
                    found.put(row.getString("id"), row.getString("terms"));
                });
        return found;
    }

    void erase(Community community, String kind, String id) {
        jdbc.sql("DELETE FROM " + table + " WHERE community_id = ? AND kind = ? AND id = ?")
                .params(community.id(), kind, id)
                .update();
    }
}
