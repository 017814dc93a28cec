package org.commonwatt.market.auctions.results;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.market.core.dispatch.SetPoint;
import org.commonwatt.platform.db.CopyRows;
import org.commonwatt.platform.db.Sql;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The set-points that live auctions published. */
@Component
public class SetPoints {

    private final JdbcClient jdbc;
    private final DataSource dataSource;

    SetPoints(JdbcClient jdbc, DataSource dataSource) {
        this.jdbc = jdbc;
        this.dataSource = dataSource;
    }

    /** Within the transaction of their auctions. */
    public void add(Community community, List<SetPoint> setPoints) {
        CopyRows rows = new CopyRows(
                "set_point",
                "community_id, starts_at, asset_id, mode, kw, min_kw, max_kw, network_kw, floor_kwh, stored_kwh_at_start, stored_kwh_at_end, fallback");
        for (SetPoint point : setPoints) {
            rows.add(community.id()).add(point.start()).add(point.assetId()).add(point.mode());
            Stream.of(
                            point.kw(),
                            point.minKw(),
                            point.maxKw(),
                            point.networkKw(),
                            point.floorKwh(),
                            point.storedKwhAtStart(),
                            point.storedKwhAtEnd())
                    .forEach(rows::add);
            rows.add(point.fallback()).endRow();
        }
        rows.flush(dataSource);
    }

    /** Of the periods that start in {@code [from, to)}, in order of time; of all assets unless one is named. */
    public List<SetPoint> between(Community community, @Nullable String assetId, Instant from, Instant to) {
        return jdbc.sql(
                        "SELECT * FROM set_point WHERE community_id = ? AND starts_at >= ? AND starts_at < ? AND asset_id = coalesce(?, asset_id) ORDER BY starts_at, asset_id")
                .params(Arrays.asList(community.id(), Sql.timestamp(from), Sql.timestamp(to), assetId))
                .query((row, number) -> new SetPoint(
                        row.getString("asset_id"),
                        Sql.instant(row, "starts_at"),
                        SetPoint.Mode.valueOf(row.getString("mode")),
                        row.getDouble("kw"),
                        row.getDouble("min_kw"),
                        row.getDouble("max_kw"),
                        row.getDouble("network_kw"),
                        row.getDouble("floor_kwh"),
                        row.getDouble("stored_kwh_at_start"),
                        row.getDouble("stored_kwh_at_end"),
                        row.getString("fallback")))
                .list();
    }
}
