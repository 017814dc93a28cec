/** Passes each request to the service that owns it, and reports whether they are all there. */
@NullMarked
package org.commonwatt.gateway.routing;

import org.jspecify.annotations.NullMarked;
