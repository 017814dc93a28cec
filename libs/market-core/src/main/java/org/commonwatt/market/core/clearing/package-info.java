/** One period from positions to published result, the same for a live gate and a replay. Plain Java. */
@NullMarked
package org.commonwatt.market.core.clearing;

import org.jspecify.annotations.NullMarked;
