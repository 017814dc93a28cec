/** What an operator checks and decides: held-back values, completeness and estimates. */
@NullMarked
package org.commonwatt.metering.review;

import org.jspecify.annotations.NullMarked;
