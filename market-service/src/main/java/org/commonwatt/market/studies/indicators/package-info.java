/** The figures by which a community's flows are judged, live and in studies alike. */
@NullMarked
package org.commonwatt.market.studies.indicators;

import org.jspecify.annotations.NullMarked;
