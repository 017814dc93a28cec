/** Operating envelopes: how much each connection may draw and feed in, whatever the others do within theirs. */
@NullMarked
package org.commonwatt.market.dso.envelopes;

import org.jspecify.annotations.NullMarked;
