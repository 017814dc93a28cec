/** Plans and rules for batteries and electric cars. Plain Java. Power is in kW with import and charging positive. */
@NullMarked
package org.commonwatt.market.core.dispatch;

import org.jspecify.annotations.NullMarked;
