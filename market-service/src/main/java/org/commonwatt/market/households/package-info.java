/** What a household is told of the next 24 hours. */
@NullMarked
package org.commonwatt.market.households;

import org.jspecify.annotations.NullMarked;
