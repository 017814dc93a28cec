/** Communities, and the calendar and currency of each. */
@NullMarked
package org.commonwatt.metering.communities;

import org.jspecify.annotations.NullMarked;
