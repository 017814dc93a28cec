/** Runs the market over past readings. */
@NullMarked
package org.commonwatt.market.replays;

import org.jspecify.annotations.NullMarked;
