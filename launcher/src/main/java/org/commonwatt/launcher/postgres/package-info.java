/** The embedded PostgreSQL server. */
@NullMarked
package org.commonwatt.launcher.postgres;

import org.jspecify.annotations.NullMarked;
