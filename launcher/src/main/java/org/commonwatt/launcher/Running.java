package org.commonwatt.launcher;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CountDownLatch;
import org.commonwatt.postgres.LaunchException;
import org.slf4j.LoggerFactory;

/** What the launcher has started. It is closed in reverse order when the process is told to stop, even during the start. */
final class Running {
    interface Starter<T> {
        T start() throws IOException;
    }

    private final Deque<Closeable> started = new ArrayDeque<>();
    private boolean stopping;

    Running() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::close, "shutdown"));
    }

    /** A stop waits for the start in progress, so that nothing is left behind. */
    synchronized <T extends Closeable> T start(Starter<T> starter) throws IOException {
        if (stopping) {
            throw new LaunchException("stopped while starting.");
        }
        T part = starter.start();
        started.push(part);
        return part;
    }

    void add(Closeable part) throws IOException {
        start(() -> part);
    }

    void await() throws InterruptedException {
        new CountDownLatch(1).await();
    }

    private synchronized void close() {
        stopping = true;
        for (Closeable part : started) {
            try {
                part.close();
            } catch (IOException | RuntimeException e) {
                LoggerFactory.getLogger(Running.class).warn("Could not stop cleanly", e);
            }
        }
    }
}
