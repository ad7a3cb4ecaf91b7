package io.tuoguan.cli.book;

import io.tuoguan.cli.client.Rest;
import io.tuoguan.cli.client.ValuationClient;
import io.tuoguan.cli.local.Service;
import io.tuoguan.cli.local.Waiting;
import io.tuoguan.contract.model.CloseJson;
import io.tuoguan.contract.model.CloseRequestJson;
import io.tuoguan.contract.model.DeliveryJson;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Consumer;

/** Waits for what a fund's services do in the background. */
public record Closing(ValuationClient client, Consumer<String> progress) {

    private static final Duration POLL = Duration.ofMillis(50);

    /** About 40 seconds of trying, which outlasts a restart. */
    private static final int MOST_ATTEMPTS = 10;

    /** Closes every day that is due through this one, or refuses as the close did. */
    public void close(LocalDate through) throws IOException {
        CloseJson close =
                client.startClose(new CloseRequestJson().through(through).allowFuture(true));
        int shown = 0;
        int waited = 0;
        while (close.getStatus() == CloseJson.StatusEnum.RUNNING) {
            Waiting.pause(POLL);
            close = client.close(close.getNumber());
            waited++;
            if (close.getDaysClosed() > shown) {
                shown = close.getDaysClosed();
                progress.accept("Closed %s (%d of %d)".formatted(close.getClosedThrough(), shown, close.getDays()));
            } else if (close.getWaitingFor() != null && waited % MOST_ATTEMPTS == 0) {
                isPending(Service.DISTRIBUTION);
            }
        }
        if (close.getStatus() == CloseJson.StatusEnum.FAILED) {
            Rest.raise(close.getProblem());
        }
    }

    /** Returns once that service has taken all that valuation has for it. */
    public void awaitDeliveries(Service receiver) throws IOException {
        while (isPending(receiver)) {
            Waiting.pause(POLL);
        }
    }

    private boolean isPending(Service receiver) throws IOException {
        Optional<DeliveryJson> next = client.nextDelivery(receiver);
        if (next.isPresent() && next.get().getAttempts() >= MOST_ATTEMPTS) {
            throw new IOException("a service has not taken " + next.get().getPath() + ": "
                    + next.get().getLastError());
        }
        return next.isPresent();
    }
}
