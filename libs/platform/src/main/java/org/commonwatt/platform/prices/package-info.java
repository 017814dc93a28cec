/** What the market service tells the billing service about tariffs and networks. */
@NullMarked
package org.commonwatt.platform.prices;

import org.jspecify.annotations.NullMarked;
