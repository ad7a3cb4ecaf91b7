package io.tuoguan.platform.outbox;

import static io.tuoguan.platform.BareService.await;
import static io.tuoguan.platform.BareService.inTransaction;
import static io.tuoguan.platform.BareService.newFund;
import static io.tuoguan.testkit.ServiceUnderTest.count;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.tuoguan.testkit.Eventually;
import io.tuoguan.testkit.PeerStub;
import io.tuoguan.testkit.ServiceUnderTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CourierTest {

    private static final Outbox.Batch MONDAY = new Outbox.Batch("/compliance/days", "monday");

    @Inject
    Outbox outbox;

    @Inject
    Courier courier;

    private final String one = newFund();
    private final String two = newFund();
    private final List<PeerStub.Message> taken = new CopyOnWriteArrayList<>();
    private final Set<String> refusedPaths = ConcurrentHashMap.newKeySet();
    private PeerStub.Rule receiver;
    private volatile boolean busy;

    @BeforeEach
    void listen() {
        receiver = PeerStub.answer("/compliance/.*", message -> {
            if (busy) {
                return new PeerStub.Reply(503, "{'code': 'busy'}");
            }
            if (refusedPaths.contains(message.path())) {
                return new PeerStub.Reply(409, "{'code': 'not-yet'}");
            }
            taken.add(message);
            return new PeerStub.Reply(200, "{}");
        });
    }

    @AfterEach
    void stop() {
        receiver.close();
        ServiceUnderTest.sql("delete from outbox");
    }

    @Test
    void aFundsMessagesArriveInOrderUnderTheServicesOwnToken() {
        add(one, "/compliance/a", null);
        add(one, "/compliance/b", null);
        add(one, "/compliance/c", null);

        deliverUntilLeft(0);

        assertThat(taken)
                .extracting(PeerStub.Message::path)
                .containsExactly("/compliance/a", "/compliance/b", "/compliance/c");
        assertThat(taken).allSatisfy(message -> {
            assertThat(message.method()).isEqualTo("PUT");
            assertThat(message.authorization()).startsWith("Bearer ey");
            assertThat(message.json().path("of").asText()).isEqualTo(one);
        });
    }

    @Test
    void aRefusedMessageHoldsUpItsOwnFundAloneAndArrivesLater() {
        refusedPaths.add("/compliance/a");
        add(one, "/compliance/a", null);
        add(one, "/compliance/b", null);
        add(two, "/compliance/c", null);

        deliverUntilLeft(2);
        Eventually.get(() -> count("outbox where last_error like '409 %not-yet%'"), rows -> rows == 1);
        assertThat(taken).extracting(PeerStub.Message::path).containsExactly("/compliance/c");

        refusedPaths.clear();
        deliverUntilLeft(0);
        assertThat(taken)
                .extracting(PeerStub.Message::path)
                .containsExactly("/compliance/c", "/compliance/a", "/compliance/b");
    }

    @Test
    void severalFundsMessagesOfOneBatchGoInOneRequest() {
        add(one, "/compliance/a", MONDAY);
        add(two, "/compliance/b", MONDAY);

        courier.deliverNow(one, "compliance");
        Eventually.get(() -> count("outbox"), rows -> rows == 0);

        assertThat(taken).extracting(PeerStub.Message::path).containsExactly("/compliance/days");
        assertThat(taken.get(0).json().findValuesAsText("fund")).containsExactly(one, two);
        assertThat(taken.get(0).json().findValuesAsText("of")).containsExactly(one, two);
    }

    @Test
    void whenABatchIsRefusedEachGoesAloneSoThatOnlyTheOneAtFaultWaits() {
        refusedPaths.addAll(List.of("/compliance/days", "/compliance/a"));
        add(one, "/compliance/a", MONDAY);
        add(two, "/compliance/b", MONDAY);

        deliverUntilLeft(1);
        Eventually.get(() -> count("outbox where attempts > 0 and scope = '" + one + "'"), rows -> rows == 1);

        assertThat(taken).extracting(PeerStub.Message::path).containsExactly("/compliance/b");
    }

    @Test
    void aBatchThatIsAskedToComeBackStaysTogether() {
        add(one, "/compliance/a", MONDAY);
        add(two, "/compliance/b", MONDAY);
        busy = true;
        courier.deliverNow(one, "compliance");
        Eventually.get(() -> count("outbox where last_error like '503 %'"), rows -> rows == 2);

        busy = false;
        deliverUntilLeft(0);

        assertThat(taken).extracting(PeerStub.Message::path).containsExactly("/compliance/days");
    }

    @Test
    void oneRoundServesEveryReceiver() {
        add(one, "/compliance/a", null);
        add(one, "/valuation/a", null);
        add(one, "/distribution/a", null);

        deliverUntilLeft(0);
    }

    private void add(String fund, String path, Outbox.Batch batch) {
        inTransaction(() -> outbox.add(fund, path, "{\"of\":\"" + fund + "\"}", batch));
    }

    private void deliverUntilLeft(int messages) {
        Eventually.passes(() -> {
            await(courier::deliverDue);
            assertThat(count("outbox")).isEqualTo(messages);
        });
    }
}
