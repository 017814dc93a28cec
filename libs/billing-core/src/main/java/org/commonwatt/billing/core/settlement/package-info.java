/** Adds periods up into each member's statement. Plain Java. */
@NullMarked
package org.commonwatt.billing.core.settlement;

import org.jspecify.annotations.NullMarked;
