/** What batteries and cars would have done to past periods. Nothing of it is stored. */
@NullMarked
package org.commonwatt.market.simulation;

import org.jspecify.annotations.NullMarked;
