/** Who is calling, and which routes they may call. Every service checks this for itself. */
@NullMarked
package org.commonwatt.platform.security;

import org.jspecify.annotations.NullMarked;
