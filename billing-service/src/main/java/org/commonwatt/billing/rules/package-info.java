/** The versions of the billing rules, which keep each issued run as it was made. */
@NullMarked
package org.commonwatt.billing.rules;

import org.jspecify.annotations.NullMarked;
