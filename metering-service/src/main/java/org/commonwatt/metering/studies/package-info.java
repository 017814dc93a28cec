/** What settling by whole periods hides. */
@NullMarked
package org.commonwatt.metering.studies;

import org.jspecify.annotations.NullMarked;
