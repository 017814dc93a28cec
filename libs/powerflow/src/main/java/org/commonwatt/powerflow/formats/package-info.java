/** Readers of network files. */
@NullMarked
package org.commonwatt.powerflow.formats;

import org.jspecify.annotations.NullMarked;
