/** What the market service tells the billing service about tariffs. */
@NullMarked
package org.commonwatt.platform.prices;

import org.jspecify.annotations.NullMarked;
