/** Runs all four services, and a PostgreSQL server unless one is given, in one process. */
@NullMarked
package org.commonwatt.launcher;

import org.jspecify.annotations.NullMarked;
