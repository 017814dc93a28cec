/** Erases a former member's personal details in every service. */
@NullMarked
package org.commonwatt.gateway.erasure;

import org.jspecify.annotations.NullMarked;
