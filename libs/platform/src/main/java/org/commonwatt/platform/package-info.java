/** What every service needs from Spring. This package uses none of those below it. */
@NullMarked
package org.commonwatt.platform;

import org.jspecify.annotations.NullMarked;
