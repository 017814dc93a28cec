package org.commonwatt.market.forecasts;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotNull;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.contracts.ValidId;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.MeteredSeries;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.market.assets.Assets;
import org.commonwatt.market.core.assets.Asset;
import org.commonwatt.market.core.forecast.Forecaster;
import org.commonwatt.market.core.forecast.Horizon;
import org.commonwatt.market.core.forecast.MeterSeries;
import org.commonwatt.platform.clients.MeteredEnergy;
import org.commonwatt.platform.db.Sql;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Forecasts from what is known at an instant. */
@Component
public class Forecasts {

    /** One meter's period, as someone else forecasts it. What is null is left to the community's own models. */
    record Outside(
            @Schema(description = "The meter that is forecast.") @NotNull @ValidId
            String meterId,

            @Schema(description = "The start of a period that has yet to begin.") @NotNull
            Instant start,

            @Schema(
                    description =
                            "What the home will use, without its batteries and cars. Without it, the community's own"
                                    + " forecast stands. Give this, `generationKwh` or both.")
            @Nullable
            Energy loadKwh,

            @Schema(description = "What the home will generate. Without it, the community's own forecast stands.")
            @Nullable
            Energy generationKwh) {}

    private final MeteredEnergy metered;
    private final Histories histories;
    private final ForecastRegisters registers;
    private final Assets assets;
    private final JdbcClient jdbc;

    Forecasts(MeteredEnergy metered, Histories histories, ForecastRegisters registers, Assets assets, JdbcClient jdbc) {
        this.metered = metered;
        this.histories = histories;
        this.registers = registers;
        this.assets = assets;
        this.jdbc = jdbc;
    }

    /** For each meter of the roster. Readings of periods that had not ended by {@code now}, or by the first target, are not read. */
    public List<MeterSeries> forecast(
            Community community, Roster roster, List<Asset> present, PeriodRange targets, Instant now) {
        Horizon horizon =
                new Horizon(Horizon.pastFor(community.calendar(), targets, now), targets, community.timeZone());
        Forecaster forecaster = new Forecaster(
                registers.chosen(community),
                horizon,
                histories.weather(community, horizon.past().start(), targets.end()),
                registers.networks.sole(community).orElse(null));
        MeteredSeries series = metered.read(community, roster, horizon.past());
        // An asset that has been retired is still in the readings.
        Map<String, Asset> byId = new TreeMap<>();
        Stream.concat(assets.during(community, horizon.past()).stream(), present.stream())
                .forEach(asset -> byId.put(asset.id(), asset));
        List<Asset> all = List.copyOf(byId.values());
        List<MeterSeries> past = histories.withoutStores(community, roster, all, series);
        Map<String, List<Asset>> byMeter = all.stream().collect(groupingBy(Asset::meterId));
        List<MeterSeries> forecasts = IntStream.range(0, past.size())
                .mapToObj(meter -> {
                    List<Asset> own =
                            byMeter.getOrDefault(roster.meters().get(meter).id(), List.of());
                    return forecaster
                            .forecast(Histories.withoutEstimates(past.get(meter), series, meter), own)
                            .orElse(() -> forecaster.forecast(past.get(meter), own));
                })
                .toList();
        overrule(community, roster, targets, forecasts);
        return forecasts;
    }

    /** It changes whenever anything but the readings and assets would change a forecast of the range. */
    public String stamp(Community community, PeriodRange targets) {
        return registers.settings.sole(community) + "/"
                + registers.networks.sole(community).hashCode() + "/"
                + jdbc.sql("""
                        SELECT concat((SELECT sum(hashtext(known::text)) FROM community_weather known WHERE community_id = :community AND observed_at >= :past), '/',
                                      (SELECT sum(hashtext(known::text)) FROM outside_forecast known WHERE community_id = :community AND starts_at >= :from AND starts_at < :to))""")
                        .param("community", community.id())
                        .param("past", Sql.timestamp(targets.start().minus(Duration.ofDays(Horizon.DAYS_BACK))))
                        .param("from", Sql.timestamp(targets.start()))
                        .param("to", Sql.timestamp(targets.end()))
                        .query(String.class)
                        .single();
    }

    /** Each replaces any that its meter and period had. */
    void store(Community community, List<Outside> forecasts) {
        Collection<Outside> latest = forecasts.stream()
                .collect(toMap(one -> one.meterId() + "/" + one.start(), one -> one, (earlier, later) -> later))
                .values();
        jdbc.sql("""
                INSERT INTO outside_forecast (community_id, starts_at, meter_id, load_mwh, generation_mwh)
                SELECT ?, to_timestamp(second), meter, load, generation
                FROM unnest(?::bigint[], ?::text[], ?::bigint[], ?::bigint[]) AS given (second, meter, load, generation) ORDER BY second, meter
                ON CONFLICT (community_id, starts_at, meter_id) DO UPDATE SET load_mwh = excluded.load_mwh, generation_mwh = excluded.generation_mwh""")
                .params(
                        community.id(),
                        latest.stream()
                                .mapToLong(one -> one.start().getEpochSecond())
                                .toArray(),
                        latest.stream().map(Outside::meterId).toArray(String[]::new),
                        latest.stream()
                                .map(one -> one.loadKwh() == null
                                        ? null
                                        : one.loadKwh().milliwattHours())
                                .toArray(Long[]::new),
                        latest.stream()
                                .map(one -> one.generationKwh() == null
                                        ? null
                                        : one.generationKwh().milliwattHours())
                                .toArray(Long[]::new))
                .update();
    }

    private void overrule(Community community, Roster roster, PeriodRange targets, List<MeterSeries> forecasts) {
        Map<String, Integer> numbers = roster.meterNumbers();
        jdbc.sql("SELECT * FROM outside_forecast WHERE community_id = ? AND starts_at >= ? AND starts_at < ?")
                .params(community.id(), Sql.timestamp(targets.start()), Sql.timestamp(targets.end()))
                .query(row -> {
                    Integer meter = numbers.get(row.getString("meter_id"));
                    if (meter != null) {
                        int period = targets.indexOf(Sql.instant(row, "starts_at"));
                        overrule(forecasts.get(meter).load(), period, row.getObject("load_mwh", Long.class));
                        overrule(
                                forecasts.get(meter).generation(), period, row.getObject("generation_mwh", Long.class));
                    }
                });
    }

    private static void overrule(double[] kwh, int period, @Nullable Long milliwattHours) {
        kwh[period] = milliwattHours != null ? milliwattHours / 1e6 : Double.isNaN(kwh[period]) ? 0 : kwh[period];
    }
}
