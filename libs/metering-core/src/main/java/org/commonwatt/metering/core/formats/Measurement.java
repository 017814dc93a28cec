package org.commonwatt.metering.core.formats;

/** One value of a meter file. */
public sealed interface Measurement permits Reading, RegisterValue, Sighting {
    /** A channel may be counted in several registers, such as day and night, which add up. This one counts all of it. */
    String WHOLE = "";

    String meterId();
}
