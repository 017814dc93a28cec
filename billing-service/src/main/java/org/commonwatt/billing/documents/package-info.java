/** Bills and allocations as files. */
@NullMarked
package org.commonwatt.billing.documents;

import org.jspecify.annotations.NullMarked;
