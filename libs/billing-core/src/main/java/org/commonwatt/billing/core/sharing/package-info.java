/** Sharing methods: from a period's positions to each member's local energy and money. Plain Java. */
@NullMarked
package org.commonwatt.billing.core.sharing;

import org.jspecify.annotations.NullMarked;
