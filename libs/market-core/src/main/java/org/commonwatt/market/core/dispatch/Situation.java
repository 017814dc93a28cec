package org.commonwatt.market.core.dispatch;

import java.util.List;
import org.commonwatt.assets.Battery;

/**
 * All that a plan is made from. Each array has a value for each period of the horizon.
 *
 * @param sites only the connections that have a store
 * @param community all connections together, those sites included
 * @param keepCharge whether each store must end with what it starts with
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
public record Situation(double hours, List<Site> sites, Flow community, boolean keepCharge) {

    /** A flow as it would be with all stores idle, with its prices and its limits, which are magnitudes. */
    public record Flow(
            double[] kw, double[] importPrices, double[] exportPrices, double[] maxImportKw, double[] maxExportKw) {

        CostCurve prices(int period) {
            return CostCurve.prices(importPrices[period], exportPrices[period]);
        }
    }

    /** The site pays {@code localFees} on top of its import price for all that it imports, even from neighbours. */
    public record Site(Flow flow, double[] localFees, List<Store> stores) {}

    /** {@code wearCost} is for each kWh in, and again for each kWh out. */
    public record Store(Battery battery, double storedKwh, Timetable timetable, double wearCost) {}

    int periods() {
        return community.kw().length;
    }

    Situation only(Site site) {
        return new Situation(hours, List.of(site), community, keepCharge);
    }
}
