/** Times the packaged product through its gateway, on loopback. */
@NullMarked
package org.commonwatt.benchmarks;

import org.jspecify.annotations.NullMarked;
