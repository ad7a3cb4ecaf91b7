package io.tuoguan.distribution.day;

import static io.tuoguan.core.message.Messages.say;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.register.RegisterDay;
import io.tuoguan.core.register.RegisterRequest;
import io.tuoguan.distribution.domain.Fund;
import io.tuoguan.distribution.domain.income.Allocation;
import io.tuoguan.distribution.fund.FundAccess;
import io.tuoguan.distribution.income.IncomeAllocator;
import io.tuoguan.distribution.outbound.ValuationFeed;
import io.tuoguan.distribution.store.RegisterDayStore;
import io.tuoguan.distribution.store.RegisterRow;
import io.tuoguan.distribution.store.RegisterStore;
import io.tuoguan.platform.Background;
import io.tuoguan.platform.WorkQueue;
import io.tuoguan.platform.db.Outage;
import io.tuoguan.platform.problem.Problems;
import io.tuoguan.platform.telemetry.Traces;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BiFunction;

/**
 * Answers valuation's request for a day in the background, since a large allocation outlasts a call. All of an answer
 * is one transaction, so a crash leaves the day whole or absent, and any replica takes it up.
 */
@ApplicationScoped
public class RegisterDayWorker {

    private static final int AT_ONCE = 4;

    private final FundAccess access;
    private final RegisterDayStore days;
    private final RegisterStore registers;
    private final DayBooking booking;
    private final SplitBooking splits;
    private final IncomeAllocator allocator;
    private final ValuationFeed valuation;
    private final WorkQueue<String> queue;
    private final Traces traces;
    private final MeterRegistry metrics;

    RegisterDayWorker(
            FundAccess access,
            RegisterDayStore days,
            RegisterStore registers,
            DayBooking booking,
            SplitBooking splits,
            IncomeAllocator allocator,
            ValuationFeed valuation,
            Background background,
            Traces traces,
            MeterRegistry metrics) {
        this.access = access;
        this.days = days;
        this.registers = registers;
        this.booking = booking;
        this.splits = splits;
        this.allocator = allocator;
        this.valuation = valuation;
        this.queue = new WorkQueue<>(background, "The answer for", AT_ONCE);
        this.traces = traces;
        this.metrics = metrics;
    }

    public void start(String code) {
        String trace = Traces.current();
        queue.add(code, () -> traces.within(trace, "answer for the register", code, () -> run(code)));
    }

    @Scheduled(every = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> takeUpAbandoned() {
        return Panache.withSession(days::fundsWaiting)
                .invoke(codes -> codes.forEach(code -> queue.addUnlessKnown(code, () -> run(code))))
                .replaceWithVoid();
    }

    private Uni<Void> run(String code) {
        return respond(code, this::answer)
                .onFailure(failure -> !Outage.isWorthRetrying(failure))
                .recoverWithUni(failure -> respond(code, (fund, asked) -> Uni.createFrom()
                        .item(RegisterDay.refused(asked.request().revision(), faults(failure)))))
                .invoke(() -> valuation.deliverNow(code));
    }

    /** Takes the fund's request, if one waits, and sends what {@code work} makes of it. */
    private Uni<Void> respond(String code, BiFunction<Fund, RegisterDayStore.Asked, Uni<RegisterDay>> work) {
        return access.writeAsSystem(code, fund -> days.take(code).flatMap(found -> {
            if (found.isEmpty()) {
                return Uni.createFrom().voidItem();
            }
            RegisterDayStore.Asked asked = found.get();
            return work.apply(fund, asked).flatMap(answer -> valuation.registerDay(code, asked.date(), answer));
        }));
    }

    private Uni<RegisterDay> answer(Fund fund, RegisterDayStore.Asked asked) {
        RegisterRequest request = asked.request();
        LocalDate date = asked.date();
        return registers
                .open(fund.code())
                .flatMap(register -> bookOnce(fund, register, date, request))
                .flatMap(booked -> withIncome(fund, date, request, booked));
    }

    /** Valuation may ask for a day several times, and the day's orders are applied only the first time. */
    private Uni<RegisterDay> bookOnce(Fund fund, RegisterRow register, LocalDate date, RegisterRequest request) {
        if (register.appliedThrough().equals(date)) {
            return splits.requireSame(fund.code(), date, request.splits()).chain(() -> days.dealt(fund.code(), date));
        }
        if (!register.appliedThrough().equals(request.previousDate())) {
            throw Refusal.conflict(
                    "register-behind",
                    say("distribution.register.behind", register.appliedThrough(), request.previousDate()));
        }
        metrics.counter("tuoguan.days.registered").increment();
        return booking.book(fund, register, date, request).invoke(() -> register.applied(date));
    }

    private Uni<RegisterDay> withIncome(Fund fund, LocalDate date, RegisterRequest request, RegisterDay booked) {
        if (!fund.terms(date).isMoneyFund()) {
            return Uni.createFrom().item(booked.answering(request.revision(), List.of(), booked.topTenPct()));
        }
        return allocator
                .allocate(fund, date, booked.classes(), request.incomes())
                .map(done -> booked.answering(
                        request.revision(),
                        done.map(Allocation::allocated).orElse(List.of()),
                        done.map(Allocation::topTenPct).orElse(null)));
    }

    private static List<Fault> faults(Throwable failure) {
        return failure instanceof Refusal refusal
                ? refusal.faults()
                : List.of(Fault.of(
                        "internal-error",
                        say("distribution.failure", Problems.unexpected(failure).getDetail())));
    }
}
