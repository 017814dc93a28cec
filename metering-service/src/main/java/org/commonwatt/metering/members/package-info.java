/** Members, their meters, and who held which meter when. */
@NullMarked
package org.commonwatt.metering.members;

import org.jspecify.annotations.NullMarked;
