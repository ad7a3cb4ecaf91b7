package io.tuoguan.platform.outbox;

import static io.tuoguan.platform.BareService.inTransaction;
import static io.tuoguan.platform.BareService.newFund;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.call.Call;
import io.tuoguan.contract.model.DeliveryJson;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.testkit.Racing;
import io.tuoguan.testkit.ServiceUnderTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OutboxTest {

    private static final Duration MINUTE = Duration.ofMinutes(1);

    @Inject
    Outbox outbox;

    private final String fund = newFund();

    @AfterEach
    void empty() {
        ServiceUnderTest.sql("delete from outbox");
    }

    @Test
    void aMessageIsNotKeptIfItsTransactionFails() {
        assertThatThrownBy(() -> inTransaction(() -> outbox.add(fund, "/compliance/a", "{}", null)
                        .chain(() -> Uni.createFrom().failure(new IllegalStateException("later step")))))
                .hasMessageContaining("later step");

        assertThat(waiting()).isEmpty();
    }

    @Test
    void aNumberedMessageCarriesItsOwnRisingNumber() {
        long first = addNumbered();
        long second = addNumbered();

        assertThat(second).isGreaterThan(first);
        assertThat(lease("compliance", MINUTE).orElseThrow().body()).isEqualTo("{\"revision\":" + first + "}");
    }

    @Test
    void nothingOvertakesALeasedMessageExceptToAnotherReceiver() {
        add("/compliance/a", "/compliance/b", "/distribution/c");

        Outbox.Message first = lease("compliance", MINUTE).orElseThrow();
        assertThat(first.path()).isEqualTo("/compliance/a");
        assertThat(lease("compliance", MINUTE)).isEmpty();
        assertThat(lease("distribution", MINUTE)).map(Outbox.Message::path).contains("/distribution/c");

        assertThat(inTransaction(() -> outbox.delivered(first, "compliance"))).isTrue();
        assertThat(lease("compliance", MINUTE)).map(Outbox.Message::path).contains("/compliance/b");
    }

    @Test
    void ofReplicasThatAskAtOnceOnlyOneGetsTheMessage() {
        add("/compliance/a", "/compliance/b");

        assertThat(Racing.all(6, replica -> lease("compliance", MINUTE)).stream()
                        .flatMap(Optional::stream))
                .extracting(Outbox.Message::path)
                .containsExactly("/compliance/a");
    }

    @Test
    void aMessageWhoseLeaseRanOutIsGivenOutAgain() {
        add("/compliance/a");

        Outbox.Message lost = lease("compliance", Duration.ZERO).orElseThrow();

        assertThat(lease("compliance", MINUTE)).map(Outbox.Message::number).contains(lost.number());
    }

    @Test
    void aRetryEndsTheWaitAfterAFailureButNotALease() {
        add("/compliance/a");
        Outbox.Message message = lease("compliance", MINUTE).orElseThrow();
        inTransaction(() -> outbox.failed(message, "503 busy", true));

        assertThat(inTransaction(() -> outbox.retry(fund)).getChanged()).isTrue();
        assertThat(lease("compliance", MINUTE)).isPresent();
        assertThat(inTransaction(() -> outbox.retry(fund)).getChanged()).isFalse();
        assertThat(waiting()).singleElement().satisfies(it -> {
            assertThat(it.getAttempts()).isEqualTo(1);
            assertThat(it.getLastError()).isEqualTo("503 busy");
        });
    }

    private void add(String... paths) {
        for (String path : paths) {
            inTransaction(() -> outbox.add(fund, path, "{}", null));
        }
    }

    private long addNumbered() {
        return inTransaction(() -> outbox.addNumbered(
                fund, number -> Call.of("PUT", "/compliance/a", String.class).withBody(Map.of("revision", number))));
    }

    private Optional<Outbox.Message> lease(String receiver, Duration time) {
        return inTransaction(() -> outbox.lease(fund, receiver, time));
    }

    private List<DeliveryJson> waiting() {
        return inTransaction(() -> outbox.waiting(fund, Cursor.of(null, 10))).getItems();
    }
}
