/** Feeds the forecast models from what is stored, and takes forecasts from outside. */
@NullMarked
package org.commonwatt.market.forecasting;

import org.jspecify.annotations.NullMarked;
