/** Long work, stored in PostgreSQL so that any replica can take it up after a crash. */
@NullMarked
package org.commonwatt.platform.jobs;

import org.jspecify.annotations.NullMarked;
