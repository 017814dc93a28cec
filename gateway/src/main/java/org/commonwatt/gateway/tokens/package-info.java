/** Issues and revokes tokens. */
@NullMarked
package org.commonwatt.gateway.tokens;

import org.jspecify.annotations.NullMarked;
