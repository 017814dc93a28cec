/** Unbalanced three-phase power flow: the network model, its file readers and the solver. */
@NullMarked
package org.commonwatt.powerflow;

import org.jspecify.annotations.NullMarked;
