package org.commonwatt.metering.imports;

import java.util.SortedMap;
import java.util.TreeMap;
import org.commonwatt.contracts.Json;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.metering.core.formats.Mapping;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The layouts that a community's operators have described. */
@Component
class Mappings {
    private final JdbcClient jdbc;

    Mappings(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    SortedMap<String, Mapping> of(Community community) {
        SortedMap<String, Mapping> mappings = new TreeMap<>();
        jdbc.sql("SELECT id, definition::text FROM mapping WHERE community_id = ?")
                .param(community.id())
                .query(row -> {
                    mappings.put(row.getString(1), Json.LENIENT.readValue(row.getString(2), Mapping.class));
                });
        return mappings;
    }

    /** Returns whether it is new. */
    boolean put(Community community, String id, Mapping mapping) {
        return jdbc.sql(
                        "INSERT INTO mapping VALUES (?, ?, ?::json) ON CONFLICT (community_id, id) DO UPDATE SET definition = excluded.definition RETURNING xmax = 0")
                .params(community.id(), id, Json.LENIENT.writeValueAsString(mapping))
                .query(Boolean.class)
                .single();
    }

    void remove(Community community, String id) {
        jdbc.sql("DELETE FROM mapping WHERE community_id = ? AND id = ?")
                .params(community.id(), id)
                .update();
    }
}
