/** Gathers readings, holders, tariffs and trades into each period's positions. */
@NullMarked
package org.commonwatt.billing.periods;

import org.jspecify.annotations.NullMarked;
