/** Copies a whole database to a file and back. The embedded PostgreSQL comes without {@code pg_dump}. */
@NullMarked
package org.commonwatt.postgres.backup;

import org.jspecify.annotations.NullMarked;
