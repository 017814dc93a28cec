package org.commonwatt.market.studies;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.commonwatt.market.core.assets.Asset;
import org.commonwatt.market.core.clearing.DispatchedSession;

/** One simulated period by meter, in kWh, import positive. A meter with no reading has only its stores. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Flows(double[] metered, double[] curtailed) {
    /** {@code meterOfAsset} and {@code numbers} give meters' numbers, by the id of an asset and of a meter. */
    static Flows of(
            double[] netKwh,
            DispatchedSession.Step step,
            Map<String, Integer> meterOfAsset,
            Map<String, Integer> numbers) {
        double hours = step.cleared().period().length().toMinutes() / 60.0;
        Flows flows = new Flows(
                Arrays.stream(netKwh).map(kwh -> Double.isNaN(kwh) ? 0 : kwh).toArray(), new double[netKwh.length]);
        step.setPoints()
                .forEach(point ->
                        flows.metered[requireNonNull(meterOfAsset.get(point.assetId()))] += point.kw() * hours);
        step.cleared().networks().stream()
                .flatMap(report -> report.actions().stream())
                .filter(action -> !action.kind().isCall())
                .forEach(cap -> {
                    int meter = requireNonNull(numbers.get(cap.meterId()));
                    flows.metered[meter] += cap.changeMwh() / 1e6;
                    flows.curtailed[meter] += cap.changeMwh() / 1e6;
                });
        return flows;
    }

    static Map<String, Integer> meterOfAsset(Past past, List<Asset> stores) {
        Map<String, Integer> numbers = past.roster.meterNumbers();
        return stores.stream().collect(toMap(Asset::id, asset -> requireNonNull(numbers.get(asset.meterId()))));
    }
}
