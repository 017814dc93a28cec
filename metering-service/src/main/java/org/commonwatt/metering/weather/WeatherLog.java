package org.commonwatt.metering.weather;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.Validity;
import org.commonwatt.platform.db.Sql;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** A community's stored weather. */
@Component
class WeatherLog {
    private final JdbcClient jdbc;

    WeatherLog(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void store(Community community, List<Observation> observations) {
        Collection<Observation> latest = observations.stream()
                .collect(toMap(item -> item.time().getEpochSecond(), item -> item, (earlier, later) -> later))
                .values();
        jdbc.sql("""
                INSERT INTO weather AS known SELECT ?, to_timestamp(second), temperature, irradiance, wind
                FROM unnest(?::bigint[], ?::float8[], ?::float8[], ?::float8[]) AS observed (second, temperature, irradiance, wind) ORDER BY second
                ON CONFLICT (community_id, observed_at) DO UPDATE
                SET temperature_c = coalesce(excluded.temperature_c, known.temperature_c),
                    irradiance_w_m2 = coalesce(excluded.irradiance_w_m2, known.irradiance_w_m2),
                    wind_speed_m_s = coalesce(excluded.wind_speed_m_s, known.wind_speed_m_s)""")
                .params(
                        community.id(),
                        latest.stream()
                                .mapToLong(item -> item.time().getEpochSecond())
                                .toArray(),
                        latest.stream().map(Observation::temperatureC).toArray(Double[]::new),
                        latest.stream().map(Observation::irradiance).toArray(Double[]::new),
                        latest.stream().map(Observation::windSpeed).toArray(Double[]::new))
                .update();
    }

    List<Observation> between(Community community, Validity window, Instant after, int limit) {
        return jdbc.sql("""
                SELECT observed_at AS time, temperature_c, irradiance_w_m2 AS irradiance, wind_speed_m_s AS wind_speed FROM weather
                WHERE community_id = ? AND observed_at >= ? AND observed_at < ? AND observed_at > ? ORDER BY observed_at LIMIT ?""")
                .params(
                        community.id(),
                        Sql.timestamp(requireNonNullElse(window.from(), PeriodCalendar.EARLIEST)),
                        Sql.timestamp(requireNonNullElse(window.to(), PeriodCalendar.LATEST)),
                        Sql.timestamp(after),
                        limit)
                .query(Observation.class)
                .list();
    }
}
