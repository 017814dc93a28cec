/** Fills gaps and lays known totals out over their periods. Plain Java. */
@NullMarked
package org.commonwatt.metering.core.estimation;

import org.jspecify.annotations.NullMarked;
