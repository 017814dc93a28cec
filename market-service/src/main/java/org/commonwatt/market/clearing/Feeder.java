package org.commonwatt.market.clearing;

import org.commonwatt.market.check.NetworkSettings;
import org.commonwatt.powerflow.solver.Circuit;

/** One version of a network with one version of its settings, ready to check. */
public record Feeder(String id, int version, int settingsVersion, Circuit circuit, NetworkSettings settings) {}
