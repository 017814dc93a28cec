/** Measurements on their way in: checked, regrouped by day, and counted. Plain Java. */
@NullMarked
package org.commonwatt.metering.intake;

import org.jspecify.annotations.NullMarked;
