/** What every service needs from Spring, and the contracts by which the services talk to one another. */
@NullMarked
package org.commonwatt.platform;

import org.jspecify.annotations.NullMarked;
