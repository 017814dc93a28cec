/** What a battery or a car is told to do now. */
@NullMarked
package org.commonwatt.market.devices;

import org.jspecify.annotations.NullMarked;
