package org.commonwatt.billing.periods;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;

/** Works through pieces in order, while another thread fetches the next. */
final class ReadAhead {
    private ReadAhead() {}

    static <K, V> void forEach(List<K> keys, Function<K, V> fetch, Consumer<V> visitor) {
        ExecutorService fetcher = Executors.newSingleThreadExecutor(task -> new Thread(task, "billing-fetch"));
        try {
            CompletableFuture<V> next = null;
            for (int i = 0; i < keys.size(); i++) {
                V piece = next == null ? fetch.apply(keys.get(i)) : await(next);
                if (i + 1 < keys.size()) {
                    K following = keys.get(i + 1);
                    next = CompletableFuture.supplyAsync(() -> fetch.apply(following), fetcher);
                }
                visitor.accept(piece);
            }
        } finally {
            fetcher.shutdown();
        }
    }

    /** A failure is thrown as it was, since its type decides which problem the caller is told. */
    private static <V> V await(CompletableFuture<V> piece) {
        try {
            return piece.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }
}
