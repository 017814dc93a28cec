package org.commonwatt.market.core.forecast;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.market.core.assets.Asset;

/** A meter's declared generators of one kind, and the power that each makes of the weather that drives it. */
record Generators(List<Asset> assets, Weather.Quantity driver, ToDoubleBiFunction<Asset, Double> kw) {

    static Generators panels(List<Asset> assets) {
        return new Generators(
                assets.stream().filter(asset -> asset.solar() != null).toList(),
                Weather.Quantity.IRRADIANCE,
                (asset, irradiance) -> requireNonNull(asset.solar()).kw(irradiance));
    }

    static Generators turbines(List<Asset> assets) {
        return new Generators(
                assets.stream().filter(asset -> asset.wind() != null).toList(),
                Weather.Quantity.WIND_SPEED,
                (asset, speed) -> requireNonNull(asset.wind()).kw(speed));
    }

    boolean anyInService(Instant time) {
        return assets.stream().anyMatch(asset -> asset.validity().contains(time));
    }

    /** In each period. Not a number where one is in service and its weather is unknown. */
    double[] kwh(PeriodRange range, Weather weather) {
        double hours = range.length().toMinutes() / 60.0;
        double[] values = weather.over(driver, range);
        return IntStream.range(0, values.length)
                .mapToDouble(t -> hours
                        * assets.stream()
                                .filter(asset -> asset.validity().contains(range.startOf(t)))
                                .mapToDouble(asset -> kw.applyAsDouble(asset, values[t]))
                                .sum())
                .toArray();
    }
}
