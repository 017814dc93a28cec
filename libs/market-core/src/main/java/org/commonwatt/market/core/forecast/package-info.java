/** Models that forecast a series from its past and the weather. Plain Java. A value that is not known is not a number. */
@NullMarked
package org.commonwatt.market.core.forecast;

import org.jspecify.annotations.NullMarked;
