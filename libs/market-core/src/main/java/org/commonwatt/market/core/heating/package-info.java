/** The multi-energy model of Herenčić (2022): identical homes heated by heat pump, gas or hydrogen. Plain Java. */
@NullMarked
package org.commonwatt.market.core.heating;

import org.jspecify.annotations.NullMarked;
