/** Erases a former member's name. */
@NullMarked
package org.commonwatt.metering.erasure;

import org.jspecify.annotations.NullMarked;
