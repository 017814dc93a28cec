/** Batteries, electric cars and generators behind meters. */
@NullMarked
package org.commonwatt.market.core.assets;

import org.jspecify.annotations.NullMarked;
