/** Meter files, read as jobs. */
@NullMarked
package org.commonwatt.metering.imports;

import org.jspecify.annotations.NullMarked;
