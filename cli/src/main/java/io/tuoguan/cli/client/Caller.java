package io.tuoguan.cli.client;

import static io.tuoguan.core.message.Messages.say;

import io.tuoguan.cli.local.Service;
import io.tuoguan.cli.local.Waiting;
import io.tuoguan.client.Client;
import io.tuoguan.client.Reply;
import io.tuoguan.client.Transport;
import io.tuoguan.contract.call.Call;
import io.tuoguan.contract.model.ProblemJson;
import io.tuoguan.core.Refusal;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Calls a stack as one user of the command line. A problem that names faults in the input comes back as a
 * {@link Refusal}, and any other failure as an I/O one, so that each gets its own exit code.
 */
public final class Caller implements Client<IOException> {

    /** The most items that a page of any list may hold. */
    public static final int LARGEST_PAGE = 1000;

    /** How often a request is sent that a service fails on, or whose token it refuses. */
    private static final int MOST_TRIES = 3;

    /** A service waits only briefly for another write, such as a large import, so we do the rest of the waiting. */
    private static final Duration WAIT_WHILE_BUSY = Duration.ofMinutes(10);

    private static final Set<Integer> AWAY = Set.of(429, 502, 503, 504);

    private final Map<String, URI> addresses;
    private final Token token;
    private final Duration patience;

    /** Calls every service at one address, with a token that never changes. */
    public Caller(URI stack, String token) {
        this(Arrays.stream(Service.values()).collect(Collectors.toMap(each -> each, each -> stack)), () -> token);
    }

    /** Calls each service at its own address. */
    public Caller(Map<Service, URI> addresses, Token token) {
        this(
                addresses.entrySet().stream()
                        .collect(Collectors.toMap(each -> each.getKey().id(), Map.Entry::getValue)),
                token,
                Duration.ZERO);
    }

    private Caller(Map<String, URI> addresses, Token token, Duration patience) {
        this.addresses = addresses;
        this.token = token;
        this.patience = patience;
    }

    /** Returns a caller that sends again while a service is away, for that long. Its calls must be safe to repeat. */
    public Caller waiting(Duration longer) {
        return new Caller(addresses, token, longer);
    }

    /** Throws a refusal, or an I/O failure if the fault is not the input's, as when the user lacks a role. */
    public static void raise(ProblemJson problem) throws IOException {
        if (problem.getFaults().isEmpty()) {
            throw new IOException(say("cli.call.problem", problem.getStatus(), problem.getDetail()));
        }
        throw new Refusal(
                Refusal.Kind.INVALID,
                problem.getFaults().stream().map(Reply::fault).toList());
    }

    @Override
    public byte[] download(Call<?> call) throws IOException {
        String address = String.valueOf(addresses.get(call.service()));
        Instant sent = Instant.now();
        Instant deadline = sent.plus(patience);
        int tries = 0;
        while (true) {
            try {
                Reply reply =
                        Http.send(Transport.request(call, address, token.get().strip()));
                if (isBusy(reply) && Instant.now().isBefore(sent.plus(WAIT_WHILE_BUSY))) {
                    Waiting.pause(reply.retryAfter().orElse(Duration.ofSeconds(1)));
                    continue;
                }
                boolean passing = reply.status() == 401 ? token.discard() : reply.status() == 500 && !patience.isZero();
                if (!passing || ++tries == MOST_TRIES) {
                    return content(reply);
                }
                Waiting.pause(Duration.ofSeconds(1));
            } catch (Unavailable away) {
                if (Instant.now().plus(away.retryAfter()).isAfter(deadline)) {
                    throw away;
                }
                Waiting.pause(away.retryAfter());
            }
        }
    }

    private static boolean isBusy(Reply reply) {
        return reply.status() == 503
                && reply.problem()
                        .filter(problem -> problem.getCode().equals("busy"))
                        .isPresent();
    }

    private static byte[] content(Reply reply) throws IOException {
        if (reply.isOk()) {
            return reply.body();
        }
        HttpResponse<byte[]> response = reply.response();
        if (reply.status() == 401) {
            throw new IOException(say("cli.call.bad-token", response.uri().resolve("/")));
        }
        String answer = say("cli.call.status", response.request().method(), response.uri(), reply.status());
        Optional<ProblemJson> problem = reply.problem();
        if (AWAY.contains(reply.status())) {
            throw new Unavailable(
                    problem.map(stated -> answer + ": " + stated.getDetail()).orElse(answer),
                    reply.retryAfter().orElse(Duration.ofSeconds(1)));
        }
        if (problem.isPresent()) {
            raise(problem.get());
        }
        throw new IOException(answer);
    }
}
