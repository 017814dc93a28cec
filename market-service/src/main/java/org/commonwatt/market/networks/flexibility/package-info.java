/** What can restrain or relieve a network besides its model: the DSO's instructions, and members' reserve contracts. */
@NullMarked
package org.commonwatt.market.networks.flexibility;

import org.jspecify.annotations.NullMarked;
