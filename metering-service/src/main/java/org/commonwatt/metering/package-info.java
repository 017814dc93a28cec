/** The metering service: who is in a community, and what flowed through their meters. */
@NullMarked
package org.commonwatt.metering;

import org.jspecify.annotations.NullMarked;
