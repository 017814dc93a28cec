package org.commonwatt.testing;

import java.io.Closeable;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.apache.commons.io.IOUtils;

/** Stops what all tests of a JVM share, last started first, so that no service outlives its database. */
public final class AtExit {

    private static final Deque<Closeable> STARTED = new ConcurrentLinkedDeque<>();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> STARTED.forEach(IOUtils::closeQuietly)));
    }

    private AtExit() {}

    public static void close(Closeable started) {
        STARTED.push(started);
    }
}
