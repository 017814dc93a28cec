/** Physical models of what members own. Power is in watts and angles are in degrees. */
@NullMarked
package org.commonwatt.assets;

import org.jspecify.annotations.NullMarked;
