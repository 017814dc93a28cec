/** The live market: orders, gates and the scheduler that closes them. */
@NullMarked
package org.commonwatt.market.trading;

import org.jspecify.annotations.NullMarked;
