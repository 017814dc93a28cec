/** The next 24 hours as they stand now, and what households and devices are told of them. */
@NullMarked
package org.commonwatt.market.outlook;

import org.jspecify.annotations.NullMarked;
