/** The community's networks as sharing methods need them. */
@NullMarked
package org.commonwatt.billing.feeders;

import org.jspecify.annotations.NullMarked;
