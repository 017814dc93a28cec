/** A community's network models and their settings. */
@NullMarked
package org.commonwatt.market.networks;

import org.jspecify.annotations.NullMarked;
