/** What the DSO polls and sends: the status of networks and their elements, and its instructions. */
@NullMarked
package org.commonwatt.market.dso.status;

import org.jspecify.annotations.NullMarked;
