/** One channel of one meter over time, by settlement period. Plain Java. */
@NullMarked
package org.commonwatt.metering.series;

import org.jspecify.annotations.NullMarked;
