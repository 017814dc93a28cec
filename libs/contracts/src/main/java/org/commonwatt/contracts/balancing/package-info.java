/** What members do for the network, as the market service calls it and the billing service pays it. */
@NullMarked
package org.commonwatt.contracts.balancing;

import org.jspecify.annotations.NullMarked;
