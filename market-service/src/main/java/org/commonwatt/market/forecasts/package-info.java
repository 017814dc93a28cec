/** Feeds the forecast models from what is stored, and takes forecasts from outside. */
@NullMarked
package org.commonwatt.market.forecasts;

import org.jspecify.annotations.NullMarked;
