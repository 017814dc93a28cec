package org.commonwatt.market.assets;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.market.core.assets.Sample;
import org.commonwatt.market.core.assets.Storage;
import org.commonwatt.platform.db.CopyRows;
import org.commonwatt.platform.db.Locks;
import org.commonwatt.platform.db.Sql;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Devices' samples, and the energy that they show to have flowed in each period. */
@Component
public class Telemetry {

    /** Samples further apart do not show when the energy flowed. */
    private static final Duration LONGEST_GAP = Duration.ofHours(2);

    private static final String COLUMNS = "asset_id, sampled_at, stored_kwh, kw, plugged_in, departure, departure_kwh";

    /** Charging is positive. */
    public record Flow(String assetId, Instant start, double kwh) {}

    private final JdbcClient jdbc;
    private final DataSource dataSource;
    private final Locks locks;

    Telemetry(JdbcClient jdbc, DataSource dataSource, Locks locks) {
        this.jdbc = jdbc;
        this.dataSource = dataSource;
        this.locks = locks;
    }

    /** The last of each asset up to an instant, by id. */
    public Map<String, Sample> latest(Community community, Collection<String> assetIds, Instant until) {
        return assetIds.isEmpty()
                ? Map.of()
                : jdbc
                        .sql(
                                "SELECT last.* FROM unnest(?::text[]) AS asset (id), LATERAL (SELECT " + COLUMNS
                                        + " FROM asset_sample WHERE community_id = ? AND asset_id = asset.id AND sampled_at <= ? ORDER BY sampled_at DESC LIMIT 1) last")
                        .params(assetIds.toArray(String[]::new), community.id(), Sql.timestamp(until))
                        .query((row, number) -> sample(row))
                        .list()
                        .stream()
                        .collect(toMap(Sample::assetId, sample -> sample));
    }

    public void forEachFlow(Community community, PeriodRange range, Consumer<Flow> visitor) {
        jdbc.sql(
                        "SELECT asset_id, starts_at, kwh FROM asset_flow WHERE community_id = ? AND starts_at >= ? AND starts_at < ?")
                .params(community.id(), Sql.timestamp(range.start()), Sql.timestamp(range.end()))
                .query(row -> {
                    visitor.accept(
                            new Flow(row.getString("asset_id"), Sql.instant(row, "starts_at"), row.getDouble("kwh")));
                });
    }

    /** In order of time. The driver fetches rows in parts only within a transaction. */
    @Transactional(readOnly = true)
    void forEach(Community community, String assetId, PeriodRange range, Consumer<Sample> visitor) {
        jdbc.sql(
                        "SELECT " + COLUMNS
                                + " FROM asset_sample WHERE community_id = ? AND asset_id = ? AND sampled_at BETWEEN ? AND ? ORDER BY sampled_at")
                .withFetchSize(5000)
                .params(community.id(), assetId, Sql.timestamp(range.start()), Sql.timestamp(range.end()))
                .query(row -> {
                    visitor.accept(sample(row));
                });
    }

    /** Returns how many were later than all before them. The others are left out, so sending again does no harm. */
    @Transactional
    int add(Community community, Map<String, Storage> storages, List<Sample> samples) {
        locks.exclusive("telemetry", community.id());
        Map<String, Sample> last = new HashMap<>(latest(community, storages.keySet(), PeriodCalendar.LATEST));
        CopyRows rows = new CopyRows("asset_sample", "community_id, " + COLUMNS);
        List<Flow> flows = new ArrayList<>();
        int added = 0;
        for (Sample sample : samples.stream().sorted(comparing(Sample::at)).toList()) {
            Sample before = last.get(sample.assetId());
            if (before == null || Duration.between(before.at(), sample.at()).toMillis() > 0) {
                added++;
                last.put(sample.assetId(), sample);
                rows.add(community.id())
                        .add(sample.assetId())
                        .add(sample.at().truncatedTo(ChronoUnit.MILLIS))
                        .add(sample.storedKwh())
                        .add(sample.kw())
                        .add(sample.pluggedIn())
                        .add(sample.departure())
                        .add(sample.departureKwh())
                        .endRow();
                if (before != null) {
                    flows.addAll(between(
                            before, sample, requireNonNull(storages.get(sample.assetId())), community.calendar()));
                }
            }
        }
        rows.flush(dataSource);
        jdbc.sql("""
                INSERT INTO asset_flow AS known (community_id, starts_at, asset_id, kwh)
                SELECT ?, to_timestamp(second), id, sum(kwh)
                FROM unnest(?::text[], ?::bigint[], ?::float8[]) AS flow (id, second, kwh) GROUP BY id, second
                ON CONFLICT (community_id, starts_at, asset_id) DO UPDATE SET kwh = known.kwh + excluded.kwh""")
                .params(
                        community.id(),
                        flows.stream().map(Flow::assetId).toArray(String[]::new),
                        flows.stream()
                                .mapToLong(flow -> flow.start().getEpochSecond())
                                .toArray(),
                        flows.stream().mapToDouble(Flow::kwh).toArray())
                .update();
        return added;
    }

    /** What a car loses or gains while it is away does not pass the meter. */
    private static List<Flow> between(Sample before, Sample after, Storage storage, PeriodCalendar calendar) {
        Duration gap = Duration.between(before.at(), after.at());
        double kwh = -storage.battery().outputBetween(before.storedKwh(), after.storedKwh());
        if (gap.compareTo(LONGEST_GAP) > 0
                || Boolean.FALSE.equals(before.pluggedIn())
                || (kwh < 0 && storage.battery().maxDischargeKw() == 0)) {
            return List.of();
        }
        PeriodRange periods = calendar.overlapping(before.at(), after.at());
        return IntStream.range(0, periods.count())
                .mapToObj(periods::get)
                .map(period -> new Flow(
                        after.assetId(),
                        period.start(),
                        kwh
                                * Duration.between(
                                                Collections.max(List.of(period.start(), before.at())),
                                                Collections.min(List.of(period.end(), after.at())))
                                        .toMillis()
                                / gap.toMillis()))
                .toList();
    }

    private static Sample sample(ResultSet row) throws SQLException {
        return new Sample(
                row.getString("asset_id"),
                Sql.instant(row, "sampled_at"),
                row.getDouble("stored_kwh"),
                row.getObject("kw", Double.class),
                row.getObject("plugged_in", Boolean.class),
                Sql.optionalInstant(row, "departure"),
                row.getObject("departure_kwh", Double.class));
    }
}
