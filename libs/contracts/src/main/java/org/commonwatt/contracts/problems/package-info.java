/** Errors as RFC 9457 problems with a stable code. */
@NullMarked
package org.commonwatt.contracts.problems;

import org.jspecify.annotations.NullMarked;
