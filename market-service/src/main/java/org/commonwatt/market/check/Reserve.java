package org.commonwatt.market.check;

/**
 * Contracted power that can be called in a period.
 *
 * @param position its place among the period's positions
 * @param watts the most that it can add to that position's import; negative for a discharge
 */
public record Reserve(String contractId, int position, long watts, double pricePerKwh) {}
