package org.commonwatt.market.forecasts;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.commonwatt.contracts.community.Channel;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.MeteredSeries;
import org.commonwatt.contracts.community.Quality;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.market.assets.Telemetry;
import org.commonwatt.market.core.assets.Asset;
import org.commonwatt.market.core.forecast.MeterSeries;
import org.commonwatt.market.core.forecast.Weather;
import org.commonwatt.platform.clients.MeteredEnergy;
import org.commonwatt.platform.db.Sql;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The past as forecasts need it. It reads the metering service's view {@code community_weather}. */
@Component
public class Histories {

    private final MeteredEnergy metered;
    private final Telemetry telemetry;
    private final JdbcClient jdbc;

    Histories(MeteredEnergy metered, Telemetry telemetry, JdbcClient jdbc) {
        this.metered = metered;
        this.telemetry = telemetry;
        this.jdbc = jdbc;
    }

    /** For each meter of the roster. A battery is taken out by the meter's own channels, or else by its telemetry, as a car is. */
    public List<MeterSeries> read(Community community, Roster roster, List<Asset> assets, PeriodRange range) {
        return withoutStores(community, roster, assets, metered.read(community, roster, range));
    }

    public List<MeterSeries> withoutStores(
            Community community, Roster roster, List<Asset> assets, MeteredSeries series) {
        PeriodRange range = series.range();
        Map<String, Integer> numbers = roster.meterNumbers();
        Map<String, Asset> stores = assets.stream()
                .filter(asset -> asset.storage() != null && numbers.containsKey(asset.meterId()))
                .collect(toMap(Asset::id, asset -> asset));
        Map<Integer, double[]> charged = new HashMap<>();
        if (!stores.isEmpty()) {
            telemetry.forEachFlow(community, range, flow -> {
                Asset asset = stores.get(flow.assetId());
                if (asset != null) {
                    int meter = requireNonNull(numbers.get(asset.meterId()));
                    int period = range.indexOf(flow.start());
                    if (requireNonNull(asset.storage()).driving() != null
                            || !series.hasReading(meter, Channel.BATTERY_CHARGE, period)) {
                        charged.computeIfAbsent(meter, key -> new double[range.count()])[period] += flow.kwh();
                    }
                }
            });
        }
        double[] none = new double[range.count()];
        return IntStream.range(0, roster.meters().size())
                .mapToObj(meter -> withoutStores(series, meter, charged.getOrDefault(meter, none)))
                .toList();
    }

    /** An estimate may have been made from later readings, so forecasts use it only where they have nothing else. */
    static MeterSeries withoutEstimates(MeterSeries all, MeteredSeries series, int meter) {
        MeterSeries measured = all.slice(0, series.range().count());
        IntStream.range(0, series.range().count())
                .filter(t -> series.quality(meter, t) == Quality.ESTIMATED)
                .forEach(t -> {
                    measured.load()[t] = Double.NaN;
                    measured.generation()[t] = Double.NaN;
                });
        return measured;
    }

    /** With a margin, so that whole days and the times between observations are covered. */
    public Weather weather(Community community, Instant from, Instant to) {
        Weather weather = new Weather();
        jdbc.sql(
                        "SELECT observed_at, temperature_c, irradiance_w_m2, wind_speed_m_s FROM community_weather WHERE community_id = ? AND observed_at BETWEEN ? AND ?")
                .params(
                        community.id(),
                        Sql.timestamp(from.minus(Duration.ofHours(27))),
                        Sql.timestamp(to.plus(Duration.ofHours(27))))
                .query(row -> {
                    int column = 2;
                    for (Weather.Quantity quantity : Weather.Quantity.values()) {
                        Double value = row.getObject(column++, Double.class);
                        if (value != null) {
                            weather.add(quantity, Sql.instant(row, "observed_at"), value);
                        }
                    }
                });
        return weather;
    }

    private static MeterSeries withoutStores(MeteredSeries series, int meter, double[] chargedKwh) {
        double[] net = new double[chargedKwh.length];
        double[] generation = new double[net.length];
        for (int t = 0; t < net.length; t++) {
            net[t] = series.quality(meter, t).isComplete()
                    ? series.net(meter, t) / 1e6
                            - chargedKwh[t]
                            - kwh(series, meter, Channel.BATTERY_CHARGE, t, 0)
                            + kwh(series, meter, Channel.BATTERY_DISCHARGE, t, 0)
                    : Double.NaN;
            generation[t] = kwh(series, meter, Channel.GENERATION, t, Double.NaN);
        }
        return MeterSeries.of(net, generation);
    }

    private static double kwh(MeteredSeries series, int meter, Channel channel, int period, double otherwise) {
        return series.hasReading(meter, channel, period)
                ? series.energy(meter, channel, period).milliwattHours() / 1e6
                : otherwise;
    }
}
