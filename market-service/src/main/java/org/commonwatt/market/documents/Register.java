package org.commonwatt.market.documents;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.Validity;
import org.commonwatt.platform.community.Community;
import org.commonwatt.platform.db.Locks;
import org.commonwatt.platform.db.Sql;
import org.commonwatt.platform.web.Json;
import org.commonwatt.platform.web.Stored;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Versioned documents of one kind, each of which applies over a time. The highest version of each stands, and one with no terms withdraws it. */
public abstract class Register<T> {

    /** The id of a document of which a community has only one. */
    private static final String SOLE = "community";

    private final JdbcClient jdbc;
    private final Locks locks;
    private final Clock clock;
    private final String kind;
    private final Class<T> type;

    protected Register(JdbcClient jdbc, Locks locks, Clock clock, String kind, Class<T> type) {
        this.jdbc = jdbc;
        this.locks = locks;
        this.clock = clock;
        this.kind = kind;
        this.type = type;
    }

    /** Those that apply at some time of the range, in order of id. */
    public List<T> during(Community community, PeriodRange range) {
        return List.copyOf(standing(
                        community,
                        "(valid_from IS NULL OR valid_from < ?) AND (valid_to IS NULL OR valid_to > ?)",
                        Sql.timestamp(range.end()),
                        Sql.timestamp(range.start()))
                .values());
    }

    /** By id. */
    public SortedMap<String, T> all(Community community) {
        return standing(community, "true");
    }

    public Optional<T> find(Community community, String id) {
        return Optional.ofNullable(standing(community, "id = ?", id).get(id));
    }

    public Optional<T> sole(Community community) {
        return find(community, SOLE);
    }

    /** Within a transaction, as are all changes. Repeating it changes nothing. */
    public Stored<T> put(Community community, String id, T terms, Validity validity) {
        lock(community);
        Optional<T> before = find(community, id);
        String json = Json.LENIENT.writeValueAsString(terms);
        if (!before.map(Json.LENIENT::writeValueAsString).equals(Optional.of(json))) {
            add(community, id, json, validity);
        }
        return new Stored<>(terms, before.isEmpty());
    }

    public T putSole(Community community, T terms) {
        return put(community, SOLE, terms, Validity.ALWAYS).value();
    }

    public void withdraw(Community community, String id) {
        lock(community);
        if (find(community, id).isPresent()) {
            add(community, id, null, Validity.ALWAYS);
        }
    }

    /** Keeps others from changing any of them until the transaction ends. */
    public void lock(Community community) {
        locks.exclusive(kind, community.id());
    }

    private void add(Community community, String id, @Nullable String terms, Validity validity) {
        jdbc.sql("""
                INSERT INTO market_document SELECT :community, :kind, :id, coalesce(max(version), 0) + 1, :from::timestamptz, :to::timestamptz, :terms, :now
                FROM market_document WHERE community_id = :community AND kind = :kind AND id = :id""")
                .param("community", community.id())
                .param("kind", kind)
                .param("id", id)
                .param("from", validity.from() == null ? null : Sql.timestamp(validity.from()))
                .param("to", validity.to() == null ? null : Sql.timestamp(validity.to()))
                .param("terms", terms)
                .param("now", Sql.timestamp(clock.instant()))
                .update();
    }

    private SortedMap<String, T> standing(Community community, String condition, Object... parameters) {
        SortedMap<String, T> found = new TreeMap<>();
        jdbc.sql(
                        "SELECT id, terms FROM (SELECT DISTINCT ON (id) * FROM market_document WHERE community_id = ? AND kind = ? ORDER BY id, version DESC) latest"
                                + " WHERE terms IS NOT NULL AND " + condition)
                .params(community.id(), kind)
                .params(parameters)
                .query(row -> {
                    found.put(row.getString("id"), Json.LENIENT.readValue(row.getString("terms"), type));
                });
        return found;
    }
}
