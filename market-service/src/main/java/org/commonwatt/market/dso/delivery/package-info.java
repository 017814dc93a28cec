/** What really flowed: the power flow on the readings, set against the limits and calls that were published. */
@NullMarked
package org.commonwatt.market.dso.delivery;

import org.jspecify.annotations.NullMarked;
