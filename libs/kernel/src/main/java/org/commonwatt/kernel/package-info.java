/** The exact quantities and the calendar that every service computes with. */
@NullMarked
package org.commonwatt.kernel;

import org.jspecify.annotations.NullMarked;
