/** One channel of one meter over time, by settlement period. Plain Java. */
@NullMarked
package org.commonwatt.metering.core.series;

import org.jspecify.annotations.NullMarked;
