package org.commonwatt.market.check;

/**
 * The mean power of one load of the network over a period, import positive.
 *
 * @param curtailmentCost what each kWh of its export is worth; above zero
 */
public record Position(int load, double watts, double curtailmentCost) {}
