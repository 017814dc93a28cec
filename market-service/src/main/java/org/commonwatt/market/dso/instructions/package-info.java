/** The DSO's limits and requests for flexibility: how they are given and withdrawn, by any protocol. */
@NullMarked
package org.commonwatt.market.dso.instructions;

import org.jspecify.annotations.NullMarked;
