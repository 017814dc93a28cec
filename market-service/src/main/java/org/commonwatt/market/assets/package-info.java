/** Batteries, electric cars and generators behind meters, and what their devices report. */
@NullMarked
package org.commonwatt.market.assets;

import org.jspecify.annotations.NullMarked;
