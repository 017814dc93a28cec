/** Versioned readings: taking them in, storing them by day, and giving them out by settlement period. */
@NullMarked
package org.commonwatt.metering.readings;

import org.jspecify.annotations.NullMarked;
