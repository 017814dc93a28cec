/** Readings as callers send and read them. */
@NullMarked
package org.commonwatt.metering.readings;

import org.jspecify.annotations.NullMarked;
