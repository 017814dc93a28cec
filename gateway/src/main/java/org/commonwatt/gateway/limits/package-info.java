/** Rate limits. */
@NullMarked
package org.commonwatt.gateway.limits;

import org.jspecify.annotations.NullMarked;
