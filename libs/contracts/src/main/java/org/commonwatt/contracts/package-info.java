/** How the services write what they tell one another and their callers. */
@NullMarked
package org.commonwatt.contracts;

import org.jspecify.annotations.NullMarked;
