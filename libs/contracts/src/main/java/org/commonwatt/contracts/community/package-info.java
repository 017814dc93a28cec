/** What the metering service tells the others: communities, who holds each meter, and metered energy. */
@NullMarked
package org.commonwatt.contracts.community;

import org.jspecify.annotations.NullMarked;
