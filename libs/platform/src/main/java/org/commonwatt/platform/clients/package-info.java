/** Authenticated REST calls from one service to another. */
@NullMarked
package org.commonwatt.platform.clients;

import org.jspecify.annotations.NullMarked;
