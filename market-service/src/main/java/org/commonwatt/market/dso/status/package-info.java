/** What the DSO polls: the status of networks and of their elements. */
@NullMarked
package org.commonwatt.market.dso.status;

import org.jspecify.annotations.NullMarked;
