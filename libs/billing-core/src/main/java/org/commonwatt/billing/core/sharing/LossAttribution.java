package org.commonwatt.billing.core.sharing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Ways to split the losses of a radial network, in the closed forms of Reijnders (2023) as extended to branches. */
enum LossAttribution {
    /** The mean loss that a household adds, over all orders of joining. Distant households pay more. */
    SHAPLEY,
    /** The Shapley value's mean over all placements of the households. */
    AVERAGE_LOCATION,
    /** Its mean over swaps with each other household. Where those add up to nothing or less, the exact form stands in. */
    APPROXIMATE_AVERAGE_LOCATION,
    /** In proportion to net power. Where that adds up to nearly nothing, the average location stands in. */
    LINEAR,
    /** In proportion to the square of net power. */
    QUADRATIC;

    /** Of the sum of the magnitudes. Below it, linear parts would be many times the losses. */
    private static final double LEAST_NET_POWER = 0.1;

    private static final double NEGLIGIBLE = 1e-9;

    /** The parts add up to the losses. One that runs against the flow is negative. */
    double[] split(double[] kw, List<Feeders.Cable> cables) {
        double[] flows = cables.stream()
                .mapToDouble(cable -> Arrays.stream(cable.households())
                        .mapToDouble(i -> kw[i])
                        .sum())
                .toArray();
        double losses = IntStream.range(0, flows.length)
                .mapToDouble(j -> cables.get(j).lossPerKw() * flows[j] * flows[j])
                .sum();
        if (losses == 0) {
            return new double[kw.length];
        }
        double[] weights = switch (this) {
            case SHAPLEY -> shapley(kw, cables, flows);
            case AVERAGE_LOCATION -> averageLocation(kw, cables);
            case APPROXIMATE_AVERAGE_LOCATION -> swaps(kw, cables, flows);
            case LINEAR -> linear(kw);
            case QUADRATIC -> Arrays.stream(kw).map(x -> x * x).toArray();
        };
        double[] usable = Arrays.stream(weights).sum() > NEGLIGIBLE * losses ? weights : averageLocation(kw, cables);
        double sum = Arrays.stream(usable).sum();
        return Arrays.stream(usable)
                .map(weight -> sum > 0 ? losses * weight / sum : 0)
                .toArray();
    }

    private static double[] linear(double[] kw) {
        double net = Arrays.stream(kw).sum();
        return Math.abs(net)
                        < LEAST_NET_POWER * Arrays.stream(kw).map(Math::abs).sum()
                ? new double[kw.length]
                : Arrays.stream(kw).map(x -> x / net).toArray();
    }

    private static double[] shapley(double[] kw, List<Feeders.Cable> cables, double[] flows) {
        double[] values = new double[kw.length];
        for (int j = 0; j < flows.length; j++) {
            for (int i : cables.get(j).households()) {
                values[i] += kw[i] * cables.get(j).lossPerKw() * flows[j];
            }
        }
        return values;
    }

    private static double[] averageLocation(double[] kw, List<Feeders.Cable> cables) {
        double n = kw.length;
        double total = Arrays.stream(kw).sum();
        double own = cables.stream()
                .mapToDouble(cable -> cable.lossPerKw() * cable.households().length / n)
                .sum();
        double joint = n == 1
                ? 0
                : cables.stream()
                        .mapToDouble(cable -> cable.lossPerKw()
                                * cable.households().length
                                * (cable.households().length - 1)
                                / (n * (n - 1)))
                        .sum();
        return Arrays.stream(kw).map(x -> x * (own * x + joint * (total - x))).toArray();
    }

    /** Every cable is first counted as one that does not carry the household, and then put right for those that it does. */
    private static double[] swaps(double[] kw, List<Feeders.Cable> cables, double[] flows) {
        double n = kw.length;
        double perOwnKw = 0;
        double fromFlows = 0;
        double[] corrections = new double[kw.length];
        for (int j = 0; j < flows.length; j++) {
            double loss = cables.get(j).lossPerKw();
            int carried = cables.get(j).households().length;
            perOwnKw += loss * carried / n;
            fromFlows += loss * (carried - 1) / n * flows[j];
            for (int i : cables.get(j).households()) {
                corrections[i] += loss * (flows[j] - carried * kw[i]) / n;
            }
        }
        double[] values = new double[kw.length];
        for (int i = 0; i < kw.length; i++) {
            values[i] = kw[i] * (perOwnKw * kw[i] + fromFlows + corrections[i]);
        }
        return values;
    }
}
