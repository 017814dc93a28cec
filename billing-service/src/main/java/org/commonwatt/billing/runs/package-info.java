/** Billing runs: drafts, their issue, and corrections. */
@NullMarked
package org.commonwatt.billing.runs;

import org.jspecify.annotations.NullMarked;
