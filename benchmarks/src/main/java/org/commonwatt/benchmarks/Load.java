package org.commonwatt.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;

/** Sends reads in turn over kept-alive connections. It speaks just enough HTTP, since it shares its cores with what it measures. */
final class Load {
    private static final int CONNECTIONS = 16;

    /** Any answer but a 200 that holds the expected text ends the benchmark. */
    record Read(Client caller, String path, String expected) {
        byte[] request() {
            return ("GET /api/v1/communities/" + caller.community() + path
                            + " HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer " + caller.token() + "\r\n\r\n")
                    .getBytes(UTF_8);
        }
    }

    private final List<Read> reads;

    Load(List<Read> reads) {
        this.reads = reads;
    }

    /** Each read once, one after another. Returns the seconds. */
    double once() {
        long start = System.nanoTime();
        send(1, number -> number < reads.size(), number -> {});
        return (System.nanoTime() - start) / 1e9;
    }

    /** Returns the answers a second. */
    double flatOut(Duration time) {
        long start = System.nanoTime();
        LongAdder answered = new LongAdder();
        send(CONNECTIONS, number -> System.nanoTime() - start < time.toNanos(), number -> answered.increment());
        return answered.sum() * 1e9 / (System.nanoTime() - start);
    }

    /** Each request is timed from when it was due, so a stall counts against all that it holds up. */
    double p99Millis(int perSecond, Duration time) {
        long[] nanos = new long[(int) (perSecond * time.toSeconds())];
        long start = System.nanoTime() + Duration.ofMillis(100).toNanos();
        IntToLongFunction due = number -> start + number * 1_000_000_000L / perSecond;
        send(
                CONNECTIONS,
                number -> {
                    while (System.nanoTime() < due.applyAsLong(number)) {
                        LockSupport.parkNanos(due.applyAsLong(number) - System.nanoTime());
                    }
                    return number < nanos.length;
                },
                number -> nanos[number] = System.nanoTime() - due.applyAsLong(number));
        Arrays.sort(nanos);
        return nanos[nanos.length * 99 / 100] / 1e6;
    }

    private void send(int connections, IntPredicate proceed, IntConsumer answered) {
        AtomicInteger next = new AtomicInteger();
        Runnable sender = () -> {
            try (Wire wire = new Wire(reads.get(0).caller().gateway())) {
                for (int number = next.getAndIncrement(); proceed.test(number); number = next.getAndIncrement()) {
                    wire.exchange(reads.get(number % reads.size()));
                    answered.accept(number);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        Stream.generate(() -> CompletableFuture.runAsync(sender, task -> new Thread(task).start()))
                .limit(connections)
                .toList()
                .forEach(CompletableFuture::join);
    }

    private static final class Wire implements Closeable {
        private final URI server;
        private final byte[] buffer = new byte[1 << 16];
        private Socket socket = new Socket();

        Wire(URI server) {
            this.server = server;
        }

        void exchange(Read read) throws IOException {
            if (!socket.isConnected()) {
                socket.setTcpNoDelay(true);
                socket.setSoTimeout(60_000);
                socket.connect(new InetSocketAddress(server.getHost(), server.getPort()));
            }
            socket.getOutputStream().write(read.request());
            String answer = "";
            while (!isWhole(answer)) {
                int length = socket.getInputStream().read(buffer);
                answer += new String(buffer, 0, Math.max(0, length), StandardCharsets.ISO_8859_1);
                if (length < 0 || !answer.startsWith("HTTP/1.1 200")) {
                    throw new IllegalStateException(read.path() + ": " + answer);
                }
            }
            if (!answer.contains(read.expected())) {
                throw new IllegalStateException(read.path() + " lacks " + read.expected() + ": " + answer);
            }
            if (answer.contains("Connection: close")) {
                socket.close();
                socket = new Socket();
            }
        }

        private static boolean isWhole(String answer) {
            int body = answer.indexOf("\r\n\r\n") + 4;
            // JSON holds no bare line breaks, so nothing else looks like the last chunk.
            return answer.endsWith("\r\n0\r\n\r\n")
                    || answer.contains("Content-Length: " + (answer.length() - body) + "\r\n");
        }

        @Override
        public void close() throws IOException {
            socket.close();
        }
    }
}
