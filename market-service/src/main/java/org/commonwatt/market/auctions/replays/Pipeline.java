package org.commonwatt.market.auctions.replays;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Works ahead on other threads, and hands the results to its own thread in the order in which the work was given. */
final class Pipeline<T> implements AutoCloseable {
    private final ExecutorService workers;
    private final int ahead;
    private final Consumer<T> taker;
    private final Deque<CompletableFuture<T>> started = new ArrayDeque<>();

    /** With one thread, the work is also done in order. */
    Pipeline(int threads, Consumer<T> taker) {
        workers = Executors.newFixedThreadPool(threads, task -> new Thread(task, "replay"));
        ahead = 6 * threads;
        this.taker = taker;
    }

    void add(Supplier<T> work) {
        started.add(CompletableFuture.supplyAsync(work, workers));
        drainTo(ahead);
    }

    void finish() {
        drainTo(0);
    }

    private void drainTo(int left) {
        try {
            while (started.size() > left) {
                taker.accept(started.remove().join());
            }
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    @Override
    public void close() {
        workers.shutdownNow();
    }
}
