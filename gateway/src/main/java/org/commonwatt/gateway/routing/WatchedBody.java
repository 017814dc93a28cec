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
import org.commonwatt.contracts.problems.ProblemException;

/** A caller's body on its way to a service. The call is cancelled if either side stops, since a socket has no time-out for writing. */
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
        for (int bytes; (bytes = readInto(piece)) >= 0; ) {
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

    private int readInto(byte[] piece) {
        try {
            return getContent().read(piece);
        } catch (IOException e) {
            // Left open, the call would send its last chunk, and the service would take half a file for a whole one.
            call.cancel();
            throw ProblemException.cutShort();
        }
    }
}
