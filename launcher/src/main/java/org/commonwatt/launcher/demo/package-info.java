/** A generated community, created and fed through the public API. */
@NullMarked
package org.commonwatt.launcher.demo;

import org.jspecify.annotations.NullMarked;
