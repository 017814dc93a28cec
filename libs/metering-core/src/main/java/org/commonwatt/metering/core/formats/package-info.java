/** Readers of meter files. Plain Java: each turns a file into measurements and knows nothing of storage. */
@NullMarked
package org.commonwatt.metering.core.formats;

import org.jspecify.annotations.NullMarked;
