/** What other assets and controls would have done, on past readings. Nothing here changes live data. */
@NullMarked
package org.commonwatt.market.studies;

import org.jspecify.annotations.NullMarked;
