/** A community's weather. */
@NullMarked
package org.commonwatt.metering.weather;

import org.jspecify.annotations.NullMarked;
