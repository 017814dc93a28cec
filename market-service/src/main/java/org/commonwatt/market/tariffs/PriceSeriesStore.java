package org.commonwatt.market.tariffs;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.prices.PriceSeries;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.Price;
import org.commonwatt.platform.db.Locks;
import org.commonwatt.platform.db.Sql;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Uploaded prices. Each upload is a version, which lies over the earlier ones wherever it has a price. */
@Component
class PriceSeriesStore {
    private final JdbcClient jdbc;
    private final Locks locks;
    private final Clock clock;

    PriceSeriesStore(JdbcClient jdbc, Locks locks, Clock clock) {
        this.jdbc = jdbc;
        this.locks = locks;
        this.clock = clock;
    }

    PriceSeries read(Community community, String id, PeriodRange range) {
        List<@Nullable Price> prices = new ArrayList<>(Collections.<@Nullable Price>nCopies(range.count(), null));
        AtomicInteger version = new AtomicInteger();
        jdbc.sql(
                        "SELECT * FROM price_series WHERE community_id = ? AND id = ? AND starts_at < ? AND ends_at > ? ORDER BY version")
                .params(community.id(), id, Sql.timestamp(range.end()), Sql.timestamp(range.start()))
                .query(row -> {
                    BigDecimal[] uploaded =
                            (BigDecimal[]) row.getArray("prices").getArray();
                    int offset = range.indexOf(Sql.instant(row, "starts_at"));
                    for (int i = Math.max(0, -offset); i < uploaded.length && offset + i < range.count(); i++) {
                        if (uploaded[i] != null && !new Price(uploaded[i]).equals(prices.get(offset + i))) {
                            prices.set(offset + i, new Price(uploaded[i]));
                            version.set(row.getInt("version"));
                        }
                    }
                });
        return new PriceSeries(version.get(), range, prices);
    }

    /** Returns how many periods it changed. An upload that changes none makes no version. */
    @Transactional
    long add(Community community, String id, PeriodRange range, List<@Nullable Price> prices) {
        locks.exclusive("tariffs", community.id());
        List<@Nullable Price> before = read(community, id, range).prices();
        long changed = IntStream.range(0, range.count())
                .filter(i -> prices.get(i) != null && !Objects.equals(prices.get(i), before.get(i)))
                .count();
        if (changed > 0) {
            jdbc.sql("""
     INSERT INTO price_series (community_id, id, version, starts_at, ends_at, prices, recorded_at)
     SELECT :community, :id, coalesce(max(version), 0) + 1, :start, :end, :prices::numeric[], :now
     FROM price_series WHERE community_id = :community AND id = :id""")
                    .param("community", community.id())
                    .param("id", id)
                    .param("start", Sql.timestamp(range.start()))
                    .param("end", Sql.timestamp(range.end()))
                    .param("prices", prices.stream().map(String::valueOf).collect(joining(",", "{", "}")))
                    .param("now", Sql.timestamp(clock.instant()))
                    .update();
        }
        return changed;
    }

    /** From its first price to its last. */
    Optional<PeriodRange> extent(Community community, String id) {
        return jdbc.sql(
                        "SELECT min(starts_at) AS first, max(ends_at) AS last FROM price_series WHERE community_id = ? AND id = ? GROUP BY id")
                .params(community.id(), id)
                .query((row, number) ->
                        community.calendar().overlapping(Sql.instant(row, "first"), Sql.instant(row, "last")))
                .optional();
    }
}
