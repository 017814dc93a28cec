/** Factors a network once, then solves any number of load snapshots on it. */
@NullMarked
package org.commonwatt.powerflow.solver;

import org.jspecify.annotations.NullMarked;
