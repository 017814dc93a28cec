/** What a household's app asks beyond its bills: the cost so far, and why a line is what it is. */
@NullMarked
package org.commonwatt.billing.household;

import org.jspecify.annotations.NullMarked;
