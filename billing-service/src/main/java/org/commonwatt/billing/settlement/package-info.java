/** Adds periods up into each member's statement. Plain Java. */
@NullMarked
package org.commonwatt.billing.settlement;

import org.jspecify.annotations.NullMarked;
