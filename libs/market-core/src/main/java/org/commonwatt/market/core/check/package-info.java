/** The network check and its remedy. Plain Java on the power flow and OR-Tools. */
@NullMarked
package org.commonwatt.market.core.check;

import org.jspecify.annotations.NullMarked;
