package io.tuoguan.platform.db;

import static io.tuoguan.platform.BareService.await;
import static io.tuoguan.platform.BareService.inTransaction;
import static io.tuoguan.platform.BareService.newFund;
import static io.tuoguan.testkit.ServiceUnderTest.count;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.config.SmallRyeConfigBuilder;
import io.smallrye.mutiny.Uni;
import io.tuoguan.platform.problem.Problems;
import io.tuoguan.testkit.Answer;
import io.tuoguan.testkit.Api;
import io.tuoguan.testkit.Eventually;
import io.tuoguan.testkit.ServiceUnderTest;
import io.tuoguan.testkit.Users;
import io.vertx.core.Vertx;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each wait ends, with an answer that says to come back, and a fund that is stuck holds up no other. */
@QuarkusTest
class WaitsTest {

    private static final String WAITERS = "pg_locks where locktype = 'advisory' and not granted";
    private static final String IDLE_A_SECOND = "set local idle_in_transaction_session_timeout = '1s'";

    @Inject
    Sql sql;

    @Inject
    Turnstile turnstile;

    @Inject
    Vertx vertx;

    private final String fund = newFund();

    @Test
    void everyConnectionHasTheLimits() {
        String select = """
                select concat_ws(' ', current_setting('lock_timeout'), current_setting('statement_timeout'),
                    current_setting('idle_in_transaction_session_timeout'), current_setting('jit'))""";

        assertThat(await(() -> Panache.withSession(() -> sql.texts(select)))).containsExactly("15s 2min 1min off");
        assertThat(count("pg_db_role_setting"))
                .as("defaults of a role, with no pooler")
                .isZero();
    }

    @Test
    void aLockThatIsNotGivenUpIsAnsweredWithRetryAfterAndNothingIsStored() throws SQLException {
        try (Connection holder = holding("pg_advisory_xact_lock", fund)) {
            Answer busy = remit(Users.CLERK.with("Prefer", "wait=1"), fund);

            busy.refused(503, "busy");
            assertThat(busy.header("Retry-After")).isEqualTo("2");
            holder.rollback();
        }
        assertThat(remit(Users.CLERK, fund).ok().get("number").asInt()).isEqualTo(1);
    }

    @Test
    void theWritersOfAStuckFundTakeTwoConnectionsAndAllGetTheirTurn() throws SQLException {
        AtomicInteger queued = new AtomicInteger();
        List<CompletableFuture<Void>> writers;
        try (Connection holder = holding("pg_advisory_xact_lock", fund)) {
            writers = Stream.generate(() -> aside(() -> await(() -> sql.writing(fund, () -> sql.lock(fund))
                            .onSubscription()
                            .invoke(() -> queued.incrementAndGet()))))
                    .limit(30)
                    .toList();
            Eventually.get(() -> queued.get() == 30 && count(WAITERS) >= 2, all -> all);

            remit(Users.CLERK, newFund()).ok();

            assertThat(count(WAITERS)).isEqualTo(2);
            assertThat(writers).noneMatch(CompletableFuture::isDone);
            holder.rollback();
        }
        writers.forEach(CompletableFuture::join);
    }

    @Test
    void backgroundWorkWaitsOnceForAStuckFundAndThenPassesItOver() throws SQLException {
        AtomicInteger begun = new AtomicInteger();
        Supplier<Uni<Void>> piece = () -> {
            Waits.atMost(Duration.ofSeconds(1));
            return sql.writing(fund, () -> {
                begun.incrementAndGet();
                return sql.lock(fund);
            });
        };
        try (Connection holder = holding("pg_advisory_xact_lock", fund)) {
            Throwable second =
                    catchThrowable(() -> await(() -> piece.get().onFailure().recoverWithUni(piece::get)));

            assertThat(Outage.of(second)).contains(Outage.BUSY);
            assertThat(begun).hasValue(1);
            holder.rollback();
        }
    }

    @Test
    void aWriterOfSharedDataThatWaitsForAStuckFundLetsTheOthersPass() throws SQLException {
        try (Connection stuck = holding("pg_advisory_xact_lock_shared", Sql.SHARED)) {
            CompletableFuture<List<String>> shared = aside(() -> inTransaction(
                    () -> sql.lock(Sql.SHARED).chain(() -> sql.texts("select current_setting('lock_timeout')"))));
            Eventually.get(() -> count(WAITERS), waiting -> waiting > 0);

            inTransaction(() -> sql.lockAndHoldShared(fund));

            assertThat(shared).isNotDone();
            stuck.rollback();
            assertThat(shared.join()).containsExactly("15s");
        }
    }

    @Test
    void aWriteWhoseCallerHangsUpGoesOnToItsEnd() {
        String insert = "insert into remittance (fund, number, value_on, amount) values (?1, 1, date '2026-03-02', 1)";
        Supplier<Uni<Integer>> slow = () -> sql.execute("select pg_sleep(0.2)").chain(() -> sql.execute(insert, fund));

        await(() -> {
            sql.writing(fund, slow).subscribe().with(rows -> {}).cancel();
            return Uni.createFrom().voidItem();
        });

        Eventually.get(() -> count("remittance where fund = '" + fund + "'"), rows -> rows == 1);
    }

    @Test
    void aStatementThatRunsTooLongIsUndone() {
        Throwable failure = catchThrowable(() -> inTransaction(
                () -> sql.execute("set local statement_timeout = 20").chain(() -> sql.execute("select pg_sleep(5)"))));

        assertThat(Problems.unexpected(failure).getCode()).isEqualTo("timed-out");
    }

    @Test
    void anIdleTransactionIsEndedUnlessItsReplicaIsComputing() {
        Sql watchful = new Sql(waits("idle-transaction", "1s"), turnstile, vertx);

        Throwable idle = catchThrowable(() -> inTransaction(
                () -> sql.execute(IDLE_A_SECOND).chain(this::aWhile).chain(() -> sql.texts("select 'on'"))));
        List<String> computing = inTransaction(() -> sql.execute(IDLE_A_SECOND)
                .chain(() -> watchful.keepingAlive(aWhile()))
                .chain(() -> sql.texts("select 'on'")));

        assertThat(Problems.unexpected(idle).getStatus()).isEqualTo(503);
        assertThat(computing).containsExactly("on");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "500ms", "soon", "25h"})
    void aLimitThatIsNoneIsRefusedByName(String value) {
        assertThatThrownBy(() -> waits("lock", value)).hasMessageStartingWith("TUOGUAN_LOCK_TIMEOUT must be");
    }

    static Waits waits(String limit, String value) {
        return new Waits(new SmallRyeConfigBuilder()
                .withDefaultValue("tuoguan." + limit + "-timeout", value)
                .build());
    }

    private Uni<Void> aWhile() {
        return Uni.createFrom().emitter(done -> vertx.setTimer(1600, id -> done.complete(null)));
    }

    private static Connection holding(String function, String scope) throws SQLException {
        Connection holder = ServiceUnderTest.database().connect();
        holder.setAutoCommit(false);
        holder.createStatement().execute("select " + function + "(hashtextextended('" + scope + "', 0))");
        return holder;
    }

    private static <T> CompletableFuture<T> aside(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, task -> new Thread(task).start());
    }

    private static Answer remit(Api caller, String code) {
        return caller.unchecked().post("/remittances/" + code + "/10.00", "");
    }
}
