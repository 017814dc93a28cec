/** Takes in the file of a request, and reads it if it is a list. */
@NullMarked
package org.commonwatt.platform.uploads;

import org.jspecify.annotations.NullMarked;
