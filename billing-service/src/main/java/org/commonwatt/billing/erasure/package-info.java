/** Erases a former member's name, address and bank details. */
@NullMarked
package org.commonwatt.billing.erasure;

import org.jspecify.annotations.NullMarked;
