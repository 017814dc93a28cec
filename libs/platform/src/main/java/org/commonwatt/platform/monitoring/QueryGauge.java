package org.commonwatt.platform.monitoring;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;

/** A gauge that is read from the database every few seconds, so every replica reports the same. In an outage it has no values. */
public final class QueryGauge {
    private final MultiGauge gauge;
    private final String tag;
    private final Supplier<JdbcClient.StatementSpec> query;

    /** Each row of the query is a value of the tag, and then a number. */
    public QueryGauge(
            MultiGauge.Builder gauge, MeterRegistry registry, String tag, Supplier<JdbcClient.StatementSpec> query) {
        this.gauge = gauge.register(registry);
        this.tag = tag;
        this.query = query;
    }

    @Scheduled(fixedDelayString = "${commonwatt.gauge-interval:15s}")
    public void refresh() {
        try {
            gauge.register(
                    query.get()
                            .<MultiGauge.Row<?>>query((row, number) ->
                                    MultiGauge.Row.of(Tags.of(tag, row.getString(1)), row.getDouble(2)))
                            .list(),
                    true);
        } catch (DataAccessException e) {
            gauge.register(List.of());
        }
    }
}
