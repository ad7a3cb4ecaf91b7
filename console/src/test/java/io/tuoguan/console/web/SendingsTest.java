package io.tuoguan.console.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tuoguan.console.client.WriteKeys;
import io.tuoguan.console.view.FormValues;
import io.tuoguan.contract.call.Call;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.core.Upload;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A form that is sent twice acts once. */
class SendingsTest {

    private final Sendings sendings = new Sendings();

    @Test
    void aRepeatThatComesWhileTheFirstIsAtWorkGetsItsAnswer() throws Exception {
        FutureTask<Answer> repeat = new FutureTask<>(() -> sendings.once("s", () -> Answer.page(200, "second")));
        Thread second = new Thread(repeat);

        Answer first = sendings.once("s", () -> {
            second.start();
            while (second.isAlive() && second.getState() != Thread.State.WAITING) {
                Thread.yield();
            }
            return Answer.page(200, "first");
        });

        assertThat(repeat.get()).isSameAs(first);
        assertThat(sendings.once("s", () -> Answer.page(200, "third"))).isSameAs(first);
    }

    @Test
    void aFileIsMadeAgainWhenItsButtonIsPressedLater() {
        AtomicLong nanos = new AtomicLong();
        Sendings timed = new Sendings(nanos::get);
        Supplier<Answer> file = () -> Answer.file(new Upload("a.zip", new byte[1]));
        Answer page = timed.once("page", () -> Answer.page(200, "first"));
        Answer first = timed.once("file", file);
        assertThat(timed.once("file", file)).isSameAs(first);

        nanos.set(Duration.ofSeconds(30).toNanos());

        assertThat(timed.once("file", file)).isNotSameAs(first);
        assertThat(timed.once("page", file)).isSameAs(page);
    }

    @Test
    void whatWasRefusedOrFailedCanBeSentAgain() {
        sendings.once("s", () -> Answer.page(503, "away"));
        assertThatThrownBy(() -> sendings.once("s", () -> {
                    throw new IllegalStateException();
                }))
                .isInstanceOf(IllegalStateException.class);

        assertThat(sendings.once("s", () -> Answer.page(200, "done")).body()).isEqualTo("done");
    }

    @Test
    void anotherUserPageShowingOrFileIsAnotherSending() {
        assertThat(Sendings.identify("a", "/x", form("1", 1))).isEqualTo(Sendings.identify("a", "/x", form("1", 1)));
        assertThat(List.of(
                        Sendings.identify("a", "/x", form("1", 1)),
                        Sendings.identify("b", "/x", form("1", 1)),
                        Sendings.identify("a", "/y", form("1", 1)),
                        Sendings.identify("a", "/x", form("2", 1)),
                        Sendings.identify("a", "/x", form("1", 2))))
                .doesNotHaveDuplicates();
    }

    @Test
    void everyReplicaGivesASendingsWritesTheSameKeys() {
        assertThat(keys("s")).isEqualTo(keys("s")).doesNotHaveDuplicates().doesNotContainAnyElementsOf(keys("t"));
    }

    private static List<String> keys(String sending) {
        WriteKeys keys = new WriteKeys(sending);
        Call<?> write = ValuationCalls.proposeTerms("F1", new byte[] {1});
        return Stream.of(write, write, ValuationCalls.proposeTerms("F1", new byte[] {2}))
                .map(call -> keys.keyed(call).headers().get("Idempotency-Key"))
                .toList();
    }

    private static FormValues form(String once, int content) {
        return new FormValues(
                Map.of("once", List.of(once)),
                Map.of("file", List.of(new Upload("a.csv", new byte[] {(byte) content}))));
    }
}
