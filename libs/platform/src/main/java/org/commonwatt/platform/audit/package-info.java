/** Who changed what, and whether anything has changed. */
@NullMarked
package org.commonwatt.platform.audit;

import org.jspecify.annotations.NullMarked;
