/** Linear and mixed-integer programmes, and the only use of OR-Tools. Plain Java. */
@NullMarked
package org.commonwatt.market.core.optimisation;

import org.jspecify.annotations.NullMarked;
