package io.tuoguan.bench.faults;

import io.tuoguan.cli.local.ServiceProcess;
import io.tuoguan.cli.local.Waiting;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** One process of a service, which is started again whenever it ends, as Kubernetes would do. */
final class Replica implements Closeable {

    interface Launcher {
        ServiceProcess launch() throws IOException;
    }

    private final Launcher again;
    private volatile ServiceProcess process;
    private volatile boolean ready;
    private boolean closed;

    Replica(ServiceProcess first, Launcher again) {
        this.process = first;
        this.again = again;
    }

    /** A failure of the first start is reported, and only later ones are tried again. */
    void awaitFirstStart() throws IOException {
        process.awaitReady();
        ready = true;
        Thread keeper = new Thread(this::keepRunning, "replica");
        keeper.setDaemon(true);
        keeper.start();
    }

    boolean isReady() {
        return ready;
    }

    int port() {
        return process.url().getPort();
    }

    void kill() {
        ready = false;
        process.handle().destroyForcibly();
    }

    @Override
    public synchronized void close() {
        closed = true;
        kill();
        process.handle().onExit().join();
    }

    private void keepRunning() {
        do {
            process.handle().onExit().join();
            ready = false;
        } while (restart());
    }

    /** Returns false once it is closed. */
    private boolean restart() {
        try {
            Waiting.pause(Duration.ofMillis(100));
            ServiceProcess started = launch();
            if (started == null) {
                return false;
            }
            started.awaitReady();
            ready = true;
        } catch (IOException notStarted) {
            // Its database was away at the wrong moment.
            kill();
        }
        return true;
    }

    private synchronized @Nullable ServiceProcess launch() throws IOException {
        if (closed) {
            return null;
        }
        process = again.launch();
        return process;
    }
}
