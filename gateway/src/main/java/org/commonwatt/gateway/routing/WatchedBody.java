package org.commonwatt.gateway.routing;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.hc.core5.concurrent.Cancellable;
import org.apache.hc.core5.http.io.entity.HttpEntityWrapper;
import org.apache.hc.core5.http.io.entity.InputStreamEntity;

/** A body whose call is cancelled if the service stops taking it. A socket has no time-out for writing. */
final class WatchedBody extends HttpEntityWrapper {
    private static final int PIECE_BYTES = 64 << 10;

    private final Cancellable call;
    private final Duration timeout;

    WatchedBody(InputStream content, long length, Cancellable call, Duration timeout) {
        super(new InputStreamEntity(content, length, null));
        this.call = call;
        this.timeout = timeout;
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // The cancelled call fails the write.
    public void writeTo(OutputStream service) throws IOException {
        byte[] piece = new byte[PIECE_BYTES];
        for (int bytes; (bytes = getContent().readNBytes(piece, 0, piece.length)) > 0; ) {
            CompletableFuture<Boolean> taken = new CompletableFuture<>();
            taken.orTimeout(timeout.toMillis(), TimeUnit.MILLISECONDS).exceptionally(late -> call.cancel());
            try {
                service.write(piece, 0, bytes);
                service.flush();
            } finally {
                taken.complete(true);
            }
        }
    }
}
