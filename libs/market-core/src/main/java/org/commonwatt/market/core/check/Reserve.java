package org.commonwatt.market.core.check;

/**
 * Power that can be called in a period: under a contract, or else what a meter's batteries have to spare.
 *
 * @param position its place among the period's positions
 * @param watts the most that it can add to that position's import; negative for a discharge
 */
public record Reserve(String id, int position, long watts, double pricePerKwh, boolean contracted) {}
