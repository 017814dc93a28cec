/** What other rules would have done to each member's bill. Nothing here changes live data. */
@NullMarked
package org.commonwatt.billing.studies;

import org.jspecify.annotations.NullMarked;
