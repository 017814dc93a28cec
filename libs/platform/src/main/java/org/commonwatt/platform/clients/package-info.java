/** How one service reads from another: authenticated REST calls, and the views of the metering service. */
@NullMarked
package org.commonwatt.platform.clients;

import org.jspecify.annotations.NullMarked;
