/** Versioned tariffs. */
@NullMarked
package org.commonwatt.market.tariffs;

import org.jspecify.annotations.NullMarked;
