package io.tuoguan.bench.faults;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tuoguan.cli.local.Service;
import io.tuoguan.cli.local.Waiting;
import io.tuoguan.cli.local.Wiring;
import io.tuoguan.client.Client;
import io.tuoguan.client.Reply;
import io.tuoguan.client.Transport;
import io.tuoguan.contract.call.Call;
import io.tuoguan.local.LocalKey;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A user who sends each request again until it is answered. An outage must be answered with 503 and
 * {@code Retry-After}, or not at all, and any other failure is noted against the run.
 */
final class Persistent implements Client<IOException> {

    interface Condition {
        boolean holds() throws IOException;
    }

    private static final Duration GIVE_UP = Duration.ofMinutes(4);
    private static final Duration ANSWER_WITHIN = Duration.ofSeconds(15);
    private static final long SHORTEST_PAUSE_MILLIS = 150;
    private static final long LONGEST_PAUSE_MILLIS = 800;

    /** Each keeps its own connections, so that even one user's requests reach both replicas. */
    private static final List<Transport> TRANSPORTS =
            List.of(new Transport(ANSWER_WITHIN), new Transport(ANSWER_WITHIN));

    private final Wiring wiring;
    private final String token;
    private final Collection<String> complaints;

    Persistent(Wiring wiring, String role, Collection<String> complaints, String... ownFunds) {
        this.wiring = wiring;
        this.token = wiring.key().sign(new LocalKey.Claims(role, role, List.of(ownFunds), null, Duration.ofDays(1)));
        this.complaints = complaints;
    }

    static void await(String what, Condition condition) throws IOException {
        Instant last = Instant.now().plus(GIVE_UP);
        for (long pause = SHORTEST_PAUSE_MILLIS; !condition.holds(); pause = longer(pause)) {
            if (Instant.now().isAfter(last)) {
                throw new IOException("gave up waiting for " + what);
            }
            Waiting.pause(Duration.ofMillis(pause));
        }
    }

    @Override
    public byte[] download(Call<?> call) throws IOException {
        Reply[] answer = new Reply[1];
        await(call.target(), () -> {
            once(call).ifPresent(reply -> answer[0] = reply);
            return answer[0] != null;
        });
        if (!answer[0].isOk()) {
            throw new IOException(describe(call, answer[0]));
        }
        return answer[0].body();
    }

    /** It is empty if nobody can tell whether the request took effect. */
    Optional<Reply> once(Call<?> call) throws IOException {
        String address = wiring.url(Service.valueOf(call.service().toUpperCase(Locale.ROOT)))
                .toString();
        Reply reply;
        try {
            reply = TRANSPORTS
                    .get(ThreadLocalRandom.current().nextInt(TRANSPORTS.size()))
                    .send(Transport.request(call, address, token), ANSWER_WITHIN);
        } catch (IOException noAnswer) {
            return Optional.empty();
        } catch (InterruptedException e) {
            throw Waiting.interrupted();
        }
        if (reply.status() < 500) {
            return Optional.of(reply);
        }
        if (reply.status() != 503 || reply.retryAfter().isEmpty()) {
            complaints.add(describe(call, reply));
        }
        return Optional.empty();
    }

    private static long longer(long pause) {
        return Math.min(LONGEST_PAUSE_MILLIS, pause * 3 / 2);
    }

    private static String describe(Call<?> call, Reply reply) {
        return call.method() + " " + call.target() + " answered " + reply.status() + " "
                + new String(reply.body(), UTF_8);
    }
}
