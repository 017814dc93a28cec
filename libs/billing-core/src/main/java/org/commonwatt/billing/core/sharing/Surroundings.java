package org.commonwatt.billing.core.sharing;

import java.util.function.Consumer;

/**
 * What a method may look at beyond the period in hand.
 *
 * @param survey shows every period of the run, for a first pass
 */
public record Surroundings(Consumer<Consumer<Positions>> survey, Feeders feeders) {}
