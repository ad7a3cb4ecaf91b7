package io.tuoguan.instruction.bank;

import static io.tuoguan.core.message.Messages.say;
import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.model.BankResultJson;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.Sha256;
import io.tuoguan.instruction.domain.fund.Fund;
import io.tuoguan.instruction.domain.instruction.Instruction;
import io.tuoguan.instruction.domain.instruction.State;
import io.tuoguan.instruction.instruction.FreedCash;
import io.tuoguan.instruction.instruction.InstructionWriter;
import io.tuoguan.instruction.iso20022.Pain001Writer;
import io.tuoguan.instruction.matching.EntryMatcher;
import io.tuoguan.instruction.outbound.CoverageReporter;
import io.tuoguan.instruction.store.AccountStore;
import io.tuoguan.instruction.store.DispatchStore;
import io.tuoguan.platform.audit.AuditTrail;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Map;

/**
 * Hands released payments to the bank, and takes the bank's word on what became of them. Its callers hold the fund's
 * lock.
 */
@ApplicationScoped
class BankPayments {

    record Dispatch(Instruction instruction, String message) {}

    private final InstructionWriter writer;
    private final AccountStore accounts;
    private final DispatchStore dispatches;
    private final EntryMatcher matcher;
    private final FreedCash freedCash;
    private final CoverageReporter coverage;
    private final AuditTrail audit;
    private final Clock clock;

    BankPayments(
            InstructionWriter writer,
            AccountStore accounts,
            DispatchStore dispatches,
            EntryMatcher matcher,
            FreedCash freedCash,
            CoverageReporter coverage,
            AuditTrail audit,
            Clock clock) {
        this.writer = writer;
        this.accounts = accounts;
        this.dispatches = dispatches;
        this.matcher = matcher;
        this.freedCash = freedCash;
        this.coverage = coverage;
        this.audit = audit;
        this.clock = clock;
    }

    /** It is marked as gone before the message leaves, so a crash can leave it unknown but never sent twice. */
    Uni<Dispatch> dispatch(Fund fund, int number, String by, boolean toSandbox) {
        String code = fund.code();
        return writer.letOut(fund, number, Instruction::dispatched)
                .chain(instruction -> withMessage(code, instruction, toSandbox))
                .call(sent -> dispatches.add(code, sent.instruction(), sent.message()))
                .call(sent -> audit.append(
                        code,
                        by,
                        "instruction.dispatched",
                        Map.of("instruction", number, "sha256", Sha256.of(sent.message()))));
    }

    Uni<Instruction> report(Fund fund, int number, BankResultJson result, String by) {
        if (result.getOutcome() == BankResultJson.OutcomeEnum.NOT_RECEIVED) {
            return notReceived(fund, number, requireNonNullElse(result.getAttempt(), 1), by);
        }
        OffsetDateTime now = OffsetDateTime.now(clock);
        LocalDate date = requireNonNullElse(result.getDate(), now.toLocalDate());
        return writer.change(fund, number, instruction -> answered(instruction, result, date, now, by))
                .call(() -> matcher.run(fund, by))
                .call(() -> freedCash.putToUse(fund))
                .call(answered -> coverage.sendIfStated(fund, answered.request().currency(), date));
    }

    private Uni<Dispatch> withMessage(String fund, Instruction instruction, boolean toSandbox) {
        return accounts.get(fund, instruction.request().currency()).map(account -> {
            if (account.opening().sandbox() != toSandbox) {
                throw Refusal.conflict(
                        "sandbox-account", say("instruction.bank.sandbox-account", instruction.number()));
            }
            String message = Pain001Writer.write(instruction, account.opening(), OffsetDateTime.now(clock));
            return new Dispatch(instruction, message);
        });
    }

    private Uni<Instruction> notReceived(Fund fund, int number, int attempt, String by) {
        Map<String, ?> detail = Map.of("instruction", number, "attempt", attempt);
        return writer.change(fund, number, instruction -> instruction.notReceived(attempt))
                .call(() -> audit.append(fund.code(), by, "instruction.not-received", detail));
    }

    private static Instruction answered(
            Instruction instruction, BankResultJson result, LocalDate date, OffsetDateTime now, String by) {
        State outcome = State.valueOf(result.getOutcome().name());
        Instruction answered = instruction.answered(outcome, date, now, by, result.getReason());
        if (date.isAfter(now.toLocalDate()) || date.isBefore(instruction.payDate())) {
            throw Refusal.invalid("bad-date", say("instruction.bank.bad-date", instruction.payDate()));
        }
        return answered;
    }
}
