package org.commonwatt.platform.documents;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.commonwatt.contracts.Json;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.Validity;
import org.commonwatt.platform.Stored;
import org.commonwatt.platform.db.Sql;

/** Versioned documents of one kind, each of which applies over a time. The highest version of each stands, and one with no terms withdraws it. */
public abstract class Register<T> {

    /** The id of a document of which a community has only one. */
    private static final String SOLE = "community";

    private final DocumentTable table;
    private final String kind;
    private final Class<T> type;

    protected Register(DocumentTable table, String kind, Class<T> type) {
        this.table = table;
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
            table.addVersion(community, kind, id, json, validity);
        }
        return new Stored<>(terms, before.isEmpty());
    }

    public T putSole(Community community, T terms) {
        return put(community, SOLE, terms, Validity.ALWAYS).value();
    }

    public void withdraw(Community community, String id) {
        lock(community);
        if (find(community, id).isPresent()) {
            table.addVersion(community, kind, id, null, Validity.ALWAYS);
        }
    }

    /** Keeps others from changing any of them until the transaction ends. */
    public void lock(Community community) {
        table.lock(community, kind);
    }

    /** Removes every version for good. It is for personal details, and only their table allows it. */
    public void erase(Community community, String id) {
        lock(community);
        table.erase(community, kind, id);
    }

    private SortedMap<String, T> standing(Community community, String condition, Object... parameters) {
        SortedMap<String, T> found = new TreeMap<>();
        table.standing(community, kind, condition, parameters)
                .forEach((id, terms) -> found.put(id, Json.LENIENT.readValue(terms, type)));
        return found;
    }
}
