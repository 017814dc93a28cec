/** Turns whatever goes wrong in a request or a job into a problem. */
@NullMarked
package org.commonwatt.platform.problems;

import org.jspecify.annotations.NullMarked;
