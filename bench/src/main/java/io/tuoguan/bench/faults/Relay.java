package io.tuoguan.bench.faults;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.tuoguan.cli.local.Waiting;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** A TCP proxy on loopback, which shares connections among its targets and can be told to mistreat them. */
final class Relay implements Closeable {

    /** How an HTTP request that writes begins, and how PostgreSQL is asked to commit. */
    private static final Pattern WRITE = Pattern.compile("(?s)POST |PUT |Q....COMMIT");

    private static final int HEAD_BYTES = 11;

    private final ServerSocket server = new ServerSocket(0, 256, InetAddress.getLoopbackAddress());
    private final Supplier<List<Integer>> targets;
    private final Set<Link> links = ConcurrentHashMap.newKeySet();
    private final AtomicInteger cuts = new AtomicInteger();
    private final AtomicInteger delayMillis = new AtomicInteger();
    private final Semaphore answersToLose = new Semaphore(0);
    private final Semaphore writesToSwallow = new Semaphore(0);

    /** {@code targets} gives the ports on loopback that take connections now. */
    Relay(Supplier<List<Integer>> targets) throws IOException {
        this.targets = targets;
        spawn(this::accept);
    }

    int port() {
        return server.getLocalPort();
    }

    /** Breaks every connection, and takes none for that long. */
    void cut(Duration lasting) throws IOException {
        cuts.incrementAndGet();
        try {
            links.forEach(Link::close);
            Waiting.pause(lasting);
        } finally {
            cuts.decrementAndGet();
        }
    }

    /** Holds back all that passes, in both directions. */
    void delay(int millis, Duration lasting) throws IOException {
        delayMillis.addAndGet(millis);
        try {
            Waiting.pause(lasting);
        } finally {
            delayMillis.addAndGet(-millis);
        }
    }

    /** Lets the next writes be done, and breaks each one's connection in place of the answer. */
    void loseAnswers(int count) {
        answersToLose.release(count);
    }

    /**
     * Drops the next write, and all that follows on its connection. Neither end is told, not even of the other's end.
     */
    void goSilent() {
        writesToSwallow.release();
    }

    @Override
    public void close() throws IOException {
        server.close();
        links.forEach(Link::close);
    }

    private void accept() {
        while (!server.isClosed()) {
            try {
                connect(server.accept());
            } catch (IOException refused) {
                // The client sees its connection end, as it would with no relay between.
            }
        }
    }

    private void connect(Socket client) throws IOException {
        Optional<Integer> target = targets.get().stream().min(Comparator.comparing(port -> links.stream()
                .filter(link -> link.target.getPort() == port)
                .count()));
        try {
            if (target.isEmpty() || cuts.get() > 0) {
                throw new IOException("no target");
            }
            Link link = new Link(client, new Socket(InetAddress.getLoopbackAddress(), target.get()));
            links.add(link);
            spawn(() -> link.carry(link.client, link.target));
            spawn(() -> link.carry(link.target, link.client));
        } catch (IOException refused) {
            client.close();
            throw refused;
        }
    }

    private static void spawn(Runnable work) {
        Thread thread = new Thread(work, "relay");
        thread.setDaemon(true);
        thread.start();
    }

    private final class Link {
        final Socket client;
        final Socket target;
        final AtomicInteger ends = new AtomicInteger();
        volatile boolean losesAnswer;
        volatile boolean silent;

        Link(Socket client, Socket target) {
            this.client = client;
            this.target = target;
        }

        void carry(Socket from, Socket to) {
            byte[] bytes = new byte[32 * 1024];
            try {
                to.setTcpNoDelay(true);
                for (int count; (count = from.getInputStream().read(bytes)) > 0; ) {
                    if (from.equals(client)) {
                        look(new String(bytes, 0, Math.min(count, HEAD_BYTES), ISO_8859_1));
                    } else if (losesAnswer) {
                        break;
                    }
                    if (delayMillis.get() > 0) {
                        Waiting.pause(Duration.ofMillis(delayMillis.get()));
                    }
                    if (!silent) {
                        to.getOutputStream().write(bytes, 0, count);
                    }
                }
            } catch (IOException ended) {
                // One end has gone, which is all that there is to pass on.
            }
            if (ends.incrementAndGet() == 2 || !silent) {
                close();
            }
        }

        private void look(String head) {
            if (!silent && WRITE.matcher(head).lookingAt()) {
                silent = writesToSwallow.tryAcquire();
                losesAnswer = !silent && answersToLose.tryAcquire();
            }
        }

        void close() {
            links.remove(this);
            for (Socket socket : List.of(client, target)) {
                try {
                    socket.close();
                } catch (IOException ignored) {
                    // It is closed either way.
                }
            }
        }
    }
}
