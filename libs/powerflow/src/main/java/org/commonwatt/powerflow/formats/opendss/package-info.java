/** The part of OpenDSS's script language that describes a circuit. */
@NullMarked
package org.commonwatt.powerflow.formats.opendss;

import org.jspecify.annotations.NullMarked;
