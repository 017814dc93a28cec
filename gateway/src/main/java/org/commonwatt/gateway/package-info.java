/** The gateway: the one public door. */
@NullMarked
package org.commonwatt.gateway;

import org.jspecify.annotations.NullMarked;
