package org.commonwatt.market.check;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** What the check found for one period. */
public sealed interface NetworkVerdict {

    /** The lowest and highest voltage at any customer. */
    record Voltages(double min, double max) {
        static Voltages of(double[] volts) {
            DoubleSummaryStatistics range = Arrays.stream(volts).summaryStatistics();
            return new Voltages(range.getMin(), range.getMax());
        }
    }

    /** The most that a load may feed in. */
    record ExportLimit(int load, long watts) {}

    record WithinLimits(Voltages voltages) implements NetworkVerdict {}

    /**
     * A limit was broken as planned.
     *
     * @param remedied whether every voltage is within limits by AC power flow once the export limits are kept
     * @param bindingElement the load whose voltage is nearest to its limit, or furthest beyond it
     */
    record Constrained(
            boolean remedied, Voltages planned, Voltages limited, String bindingElement, List<ExportLimit> limits)
            implements NetworkVerdict {}

    /** There is no answer. Never treat this as safe. */
    record Undetermined(String reason) implements NetworkVerdict {}
}
