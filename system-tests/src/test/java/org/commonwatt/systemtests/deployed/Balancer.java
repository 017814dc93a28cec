package org.commonwatt.systemtests.deployed;

import java.io.Closeable;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.io.function.IORunnable;

/** Hands each connection to the next replica that takes it, as a Kubernetes service does. */
final class Balancer implements Closeable {
    private final ServerSocket listener = new ServerSocket(0, 200, InetAddress.getLoopbackAddress());
    private final List<Integer> ports;

    Balancer(List<Integer> ports) throws IOException {
        this.ports = new ArrayList<>(ports);
        inBackground(() -> {
            while (!listener.isClosed()) {
                connect(listener.accept());
            }
        });
    }

    URI url() {
        return URI.create("http://127.0.0.1:" + listener.getLocalPort());
    }

    private void connect(Socket caller) throws IOException {
        Collections.rotate(ports, 1);
        for (int port : ports) {
            try {
                Socket replica = new Socket(InetAddress.getLoopbackAddress(), port);
                inBackground(() -> relay(caller, replica));
                inBackground(() -> relay(replica, caller));
                return;
            } catch (ConnectException down) {
                // The next may be up.
            }
        }
        caller.close();
    }

    private static void relay(Socket from, Socket to) throws IOException {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            from.getInputStream().transferTo(to.getOutputStream());
        }
    }

    private static void inBackground(IORunnable work) {
        Thread thread = new Thread(() -> {
            try {
                work.run();
            } catch (IOException closed) {
                // Either end may hang up at any time.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }
}
