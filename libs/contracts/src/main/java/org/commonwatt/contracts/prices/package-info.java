/** What the market service tells the billing service about tariffs and networks. */
@NullMarked
package org.commonwatt.contracts.prices;

import org.jspecify.annotations.NullMarked;
