/** What the distribution system operator (DSO) reads and sends. */
@NullMarked
package org.commonwatt.market.dso;

import org.jspecify.annotations.NullMarked;
