package org.commonwatt.platform.community;

/** Looks communities up: in its own tables for the metering service, over REST for the others. */
public interface Communities {
    /** Throws a 404 problem if there is none. */
    Community require(String id);
}
