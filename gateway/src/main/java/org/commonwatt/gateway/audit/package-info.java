/** Shows the audit trail that all services write. */
@NullMarked
package org.commonwatt.gateway.audit;

import org.jspecify.annotations.NullMarked;
