package org.commonwatt.metering.storage;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import javax.sql.DataSource;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.metering.core.series.Series;
import org.commonwatt.metering.core.series.Span;
import org.commonwatt.platform.db.CopyRows;
import org.commonwatt.platform.db.Sql;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** For which times each import vouches for the stored values. */
@Component
class Claims {
    /** The values that stood at the revision, within the spans, were the import's. */
    record Claim(int revision, List<Span> spans) {}

    private final JdbcClient jdbc;
    private final DataSource dataSource;

    Claims(JdbcClient jdbc, DataSource dataSource) {
        this.jdbc = jdbc;
        this.dataSource = dataSource;
    }

    void add(Community community, String importId, int revision, Map<Series, List<Span>> claimed) {
        CopyRows rows = new CopyRows("reading_claim", "community_id, meter_id, channel, import_id, revision, spans");
        claimed.forEach((series, spans) -> rows.add(community.id())
                .add(series.meterId())
                .add(series.letter())
                .add(importId)
                .add(revision)
                .add(spans.stream()
                        .flatMapToLong(span -> LongStream.of(span.start(), span.end()))
                        .toArray())
                .endRow());
        rows.flush(dataSource);
    }

    SortedMap<Series, List<Span>> ofImport(Community community, String importId) {
        SortedMap<Series, List<Span>> claimed = new TreeMap<>();
        jdbc.sql("SELECT * FROM reading_claim WHERE community_id = ? AND import_id = ?")
                .params(community.id(), importId)
                .query(row -> {
                    claimed.computeIfAbsent(Revisions.series(row), key -> new ArrayList<>())
                            .addAll(spans(row, "spans"));
                });
        return claimed;
    }

    /** Those of imports that are not withdrawn, oldest first. */
    List<Claim> standing(Community community, Series series) {
        return jdbc.sql("""
                SELECT *, ARRAY(
    SELECT extract(epoch FROM unnest(ARRAY[starts_at, ends_at]))::bigint FROM broken_join broken
    WHERE (broken.community_id, broken.meter_id, broken.channel, broken.import_id) = (claim.community_id, claim.meter_id, claim.channel, claim.import_id)) AS broken
FROM reading_claim claim WHERE community_id = ? AND meter_id = ? AND channel = ?::"char"
AND (community_id, import_id) NOT IN (SELECT * FROM withdrawn_import) ORDER BY number""")
                .params(community.id(), series.meterId(), series.letter())
                .query((row, number) -> {
                    List<Span> broken = Span.joined(spans(row, "broken"), 0);
                    return new Claim(
                            row.getInt("revision"),
                            spans(row, "spans").stream()
                                    .flatMap(span -> span.without(broken).stream())
                                    .toList());
                })
                .list();
    }

    private static List<Span> spans(ResultSet row, String column) throws SQLException {
        long[] ends = Sql.longs(row, column);
        return IntStream.range(0, ends.length / 2)
                .mapToObj(i -> new Span(ends[2 * i], ends[2 * i + 1]))
                .toList();
    }
}
