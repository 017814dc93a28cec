/** The request log and the making of metrics. */
@NullMarked
package org.commonwatt.platform.monitoring;

import org.jspecify.annotations.NullMarked;
