/** Readings in PostgreSQL, as revisions that only ever add rows. */
@NullMarked
package org.commonwatt.metering.storage;

import org.jspecify.annotations.NullMarked;
