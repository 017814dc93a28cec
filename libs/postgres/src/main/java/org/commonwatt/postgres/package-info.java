/** The embedded PostgreSQL server, its data folder, and how any database is reached. */
@NullMarked
package org.commonwatt.postgres;

import org.jspecify.annotations.NullMarked;
