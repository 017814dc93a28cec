/** The register of assets, and what their devices report. */
@NullMarked
package org.commonwatt.market.assets;

import org.jspecify.annotations.NullMarked;
