/** The PostgreSQL features that JPA does not reach: COPY, arrays and advisory locks. */
@NullMarked
package org.commonwatt.platform.db;

import org.jspecify.annotations.NullMarked;
