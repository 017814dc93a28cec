/** The state of every service's jobs. */
@NullMarked
package org.commonwatt.gateway.jobs;

import org.jspecify.annotations.NullMarked;
