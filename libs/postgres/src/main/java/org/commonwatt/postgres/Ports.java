package org.commonwatt.postgres;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;

/** Finds out about a port before anything is started for it. */
public final class Ports {
    private Ports() {}

    public static int anyFree() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    public static InetSocketAddress requireFree(String host, int port) {
        if (port < 0 || port > 65535) {
            throw new LaunchException("--port must be from 0 to 65535.");
        }
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getByName(host))) {
            return new InetSocketAddress(socket.getInetAddress(), port);
        } catch (UnknownHostException e) {
            throw new LaunchException("--host " + host + " is not an address of this machine.");
        } catch (IOException e) {
            throw new LaunchException(
                    String.valueOf(e.getMessage()).contains("in use")
                            ? "port " + port + " is already in use; stop what is using it, or pass another --port."
                            : "cannot listen on " + host + " port " + port + ": " + e.getMessage() + ".");
        }
    }
}
