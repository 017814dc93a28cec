package org.commonwatt.market.flexibility;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.platform.community.Community;
import org.commonwatt.platform.db.Locks;
import org.commonwatt.platform.db.Sql;
import org.commonwatt.platform.web.Json;
import org.commonwatt.platform.web.Stored;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Versioned documents that apply over a time, in a table of their own. The highest version of each stands, and one with no terms withdraws it. */
public abstract class Register<T> {

    private final JdbcClient jdbc;
    private final Locks locks;
    private final Clock clock;
    private final String table;
    private final Class<T> type;

    Register(JdbcClient jdbc, Locks locks, Clock clock, String table, Class<T> type) {
        this.jdbc = jdbc;
        this.locks = locks;
        this.clock = clock;
        this.table = table;
        this.type = type;
    }

    /** Those that apply at some time of the range, in order of id. */
    public List<T> during(Community community, PeriodRange range) {
        return standing(
                community,
                "valid_from < ? AND (valid_to IS NULL OR valid_to > ?)",
                Sql.timestamp(range.end()),
                Sql.timestamp(range.start()));
    }

    public List<T> all(Community community) {
        return standing(community, "true");
    }

    public Optional<T> find(Community community, String id) {
        return standing(community, "id = ?", id).stream().findAny();
    }

    /** Within a transaction. Repeating it changes nothing. */
    public Stored<T> put(Community community, String id, T terms, Instant from, @Nullable Instant to) {
        locks.exclusive(table, community.id());
        Optional<T> before = find(community, id);
        String json = Json.LENIENT.writeValueAsString(terms);
        if (!before.map(Json.LENIENT::writeValueAsString).equals(Optional.of(json))) {
            add(community, id, json, from, to);
        }
        return new Stored<>(terms, before.isEmpty());
    }

    /** Within a transaction. */
    public void withdraw(Community community, String id) {
        locks.exclusive(table, community.id());
        if (find(community, id).isPresent()) {
            add(community, id, null, clock.instant(), null);
        }
    }

    private void add(Community community, String id, @Nullable String terms, Instant from, @Nullable Instant to) {
        jdbc.sql("INSERT INTO " + table
                        + " SELECT :community, :id, coalesce(max(version), 0) + 1, :from, :to::timestamptz, :terms, :now FROM "
                        + table + " WHERE community_id = :community AND id = :id")
                .param("community", community.id())
                .param("id", id)
                .param("from", Sql.timestamp(from))
                .param("to", to == null ? null : Sql.timestamp(to))
                .param("terms", terms)
                .param("now", Sql.timestamp(clock.instant()))
                .update();
    }

    private List<T> standing(Community community, String condition, Object... parameters) {
        return jdbc.sql("SELECT terms FROM (SELECT DISTINCT ON (id) * FROM " + table
                        + " WHERE community_id = ? ORDER BY id, version DESC) latest" + " WHERE terms IS NOT NULL AND "
                        + condition + " ORDER BY id")
                .param(community.id())
                .params(parameters)
                .query((row, number) -> Json.LENIENT.readValue(row.getString(1), type))
                .list();
    }
}
