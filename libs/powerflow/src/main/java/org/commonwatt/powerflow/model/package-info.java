/** A network as conductors and the admittances between them. All quantities are in volts, amperes, ohms and watts. */
@NullMarked
package org.commonwatt.powerflow.model;

import org.jspecify.annotations.NullMarked;
