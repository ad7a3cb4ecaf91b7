package io.tuoguan.bench.faults;

import io.tuoguan.cli.local.Service;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * One fault of a seed.
 *
 * @param step of the month, at which it is set off
 * @param afterMillis from then until it strikes, so that it falls inside the step's work
 * @param second whether it takes the service's second replica, or its database in place of the service
 * @param size from 1 to 4: how many seconds a cut lasts, how long a delay is, or how many answers are lost
 */
record Blow(Kind kind, int step, int afterMillis, Service service, boolean second, int size) {

    enum Kind {
        KILL_SERVICE,
        KILL_POSTGRESQL,
        FILL_DISK,
        CUT,
        DELAY,
        LOSE_ANSWERS,
        GO_SILENT
    }

    private static final int DELAY_MILLIS = 50;
    private static final Duration DELAY_LASTS = Duration.ofSeconds(4);

    /** No kind comes a second time before all have come. The last tenth of the month is left for them to strike in. */
    static List<Blow> ofSeed(long seed, int count, int steps) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Service> services = List.of(Service.values());
        List<Kind> left = new ArrayList<>();
        List<Blow> blows = new ArrayList<>();
        while (blows.size() < count) {
            if (left.isEmpty()) {
                left.addAll(List.of(Kind.values()));
            }
            blows.add(new Blow(
                    left.remove(random.nextInt(left.size())),
                    random.nextInt(steps * 9 / 10),
                    random.nextInt(150),
                    services.get(random.nextInt(services.size())),
                    random.nextBoolean(),
                    random.nextInt(1, 5)));
        }
        blows.sort(Comparator.comparing(Blow::step));
        return blows;
    }

    /** Does it, and says what it did. It returns when there is nothing left to undo. */
    String strike(Cluster cluster) throws IOException {
        Cluster.Deployment deployment = cluster.of(service);
        Relay relay = second ? deployment.back() : deployment.front();
        String target = service.id() + (second ? "'s database" : "");
        return switch (kind) {
            case KILL_SERVICE -> {
                // Killing one that is still starting would disturb no work.
                Replica chosen = deployment.replicas().get(second ? 1 : 0);
                (chosen.isReady() ? chosen : deployment.replicas().get(second ? 0 : 1)).kill();
                yield "killed " + service.id();
            }
            case KILL_POSTGRESQL -> {
                cluster.server().crash();
                yield "killed PostgreSQL";
            }
            case FILL_DISK -> "filled the disk (" + cluster.server().runOutOfSpace() + " writes refused)";
            case CUT -> {
                relay.cut(Duration.ofSeconds(size));
                yield "cut off " + target + " for " + size + " s";
            }
            case DELAY -> {
                relay.delay(size * DELAY_MILLIS, DELAY_LASTS);
                yield "delayed " + target + " by " + size * DELAY_MILLIS + " ms";
            }
            case LOSE_ANSWERS -> {
                relay.loseAnswers(size);
                yield "lost " + size + " of the answers of " + target;
            }
            case GO_SILENT -> {
                relay.goSilent();
                yield "silenced a connection to " + target;
            }
        };
    }
}
