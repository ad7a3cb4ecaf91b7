package io.tuoguan.acceptance.production;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Passes a port of loopback on to another, so that a server that is slow to start can be taken away and given back. */
final class Relay implements AutoCloseable {

    private final int port;
    private final int target;
    private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
    private volatile boolean silent;
    private ServerSocket listener;

    Relay(int port, int target) {
        this.port = port;
        this.target = target;
    }

    void open() throws IOException {
        listen(false);
    }

    /** Takes connections and never answers, as a server that hangs does. */
    void silence() throws IOException {
        listen(true);
    }

    /** Refuses connections, as a server that has stopped does. */
    @Override
    public void close() throws IOException {
        if (listener != null) {
            listener.close();
            listener = null;
        }
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    private void listen(boolean silently) throws IOException {
        if (silent && !silently) {
            for (Socket starved : sockets) {
                starved.close();
            }
        }
        silent = silently;
        if (listener == null) {
            ServerSocket opened = new ServerSocket();
            opened.setReuseAddress(true);
            opened.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
            listener = opened;
            inBackground(() -> accept(opened));
        }
    }

    private void accept(ServerSocket opened) throws IOException {
        while (!opened.isClosed()) {
            Socket client = opened.accept();
            Socket server = new Socket(InetAddress.getLoopbackAddress(), target);
            sockets.add(client);
            sockets.add(server);
            inBackground(() -> copy(client, server));
            inBackground(() -> copy(server, client));
        }
    }

    private void copy(Socket from, Socket to) throws IOException {
        try (from;
                to) {
            byte[] buffer = new byte[16_384];
            for (int read; (read = from.getInputStream().read(buffer)) > 0; ) {
                if (!silent) {
                    to.getOutputStream().write(buffer, 0, read);
                }
            }
        }
    }

    private interface Work {
        void run() throws IOException;
    }

    private static void inBackground(Work work) {
        Thread thread = new Thread(() -> {
            try {
                work.run();
            } catch (IOException closed) {
                // One end has gone, which is how all of this work ends.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }
}
