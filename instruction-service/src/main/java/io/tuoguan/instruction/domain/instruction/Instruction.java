package io.tuoguan.instruction.domain.instruction;

import static io.tuoguan.core.message.Messages.say;
import static java.util.Objects.requireNonNullElse;

import io.tuoguan.core.Money;
import io.tuoguan.core.Names;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.terms.InstructionKind;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An instruction and all that has happened to it. It is stored as JSON, so its components' names are a stored format.
 *
 * @param history never empty; the last step is its state
 */
public record Instruction(
        int number,
        String endToEndId,
        Request request,
        Receipt receipt,
        Vetted vetted,
        Banking banking,
        List<Step> history) {

    public static final String SYSTEM = "system";

    public enum Origin {
        ELECTRONIC,
        FAX,
        /** Raised from the terms, with no instruction of the manager's. */
        SYSTEM
    }

    /**
     * How and when it came.
     *
     * @param sender whose authority it rests on: a user's id, or the name on a fax
     * @param aliases the other names that the sender's token gave for a mandate to list; absent if it gave none
     */
    public record Receipt(
            Origin origin,
            String enteredBy,
            String sender,
            OffsetDateTime at,
            @Nullable List<String> aliases) {

        public Receipt(Origin origin, String enteredBy, String sender, OffsetDateTime at) {
            this(origin, enteredBy, sender, at, null);
        }

        /** Every name under which a mandate may list the sender, with those that people know first. */
        public List<String> senderNames() {
            return Stream.concat(Stream.ofNullable(aliases).flatMap(List::stream), Stream.of(sender))
                    .distinct()
                    .toList();
        }
    }

    /** {@code countsFrom} is its receipt or, if it waited for cash, when that arrived. */
    public record Vetted(
            List<Check> checks,
            OffsetDateTime countsFrom,
            PreTrade preTrade,
            @Nullable String waivedBy) {}

    /** {@code withBank} while a dispatch has no answer. A payment that was executed and came back has both dates. */
    public record Banking(
            int dispatches,
            boolean withBank,
            @Nullable LocalDate executedOn,
            @Nullable LocalDate returnedOn) {}

    public record Step(
            State state,
            OffsetDateTime at,
            String by,
            @Nullable String note) {}

    public static Instruction received(int number, String endToEndId, Request request, Receipt receipt) {
        return new Instruction(
                number,
                endToEndId,
                request,
                receipt,
                new Vetted(List.of(), receipt.at(), PreTrade.NOT_ASKED, null),
                new Banking(0, false, null, null),
                List.of(new Step(State.RECEIVED, receipt.at(), receipt.enteredBy(), null)));
    }

    public State state() {
        return history.get(history.size() - 1).state();
    }

    public boolean hasBeen(State state) {
        return history.stream().anyMatch(step -> step.state() == state);
    }

    /** The day of its receipt, if it names none. */
    public LocalDate payDate() {
        return requireNonNullElse(request.payDate(), receipt.at().toLocalDate());
    }

    public Money reserved() {
        return state().reservesCash() && request.kind() != InstructionKind.SALE ? request.money() : Money.ZERO;
    }

    public boolean hasCheck(String name, Check.Result result) {
        return vetted.checks().stream().anyMatch(check -> check.check().equals(name) && check.result() == result);
    }

    /**
     * The one way to another state. A step that it has already taken changes nothing, so that a request can be
     * repeated.
     */
    public Instruction to(State next, OffsetDateTime at, String by, @Nullable String note) {
        if (next == State.APPROVED && (by.equals(receipt.enteredBy()) || by.equals(receipt.sender()))) {
            throw Refusal.forbidden("own-entry", say("instruction.own-approval"));
        }
        if (hasBeen(next) && (next == state() || !state().isVoid())) {
            return this;
        }
        if (!state().next().contains(next)) {
            throw Refusal.conflict(
                    "wrong-state", say("instruction.wrong-state", number, Names.of(state()), Names.of(next)));
        }
        if (next == State.RELEASED && at.toLocalDate().isBefore(payDate())) {
            throw Refusal.conflict("too-early", say("instruction.too-early", number, payDate()));
        }
        List<Step> steps = Stream.concat(history.stream(), Stream.of(new Step(next, at, by, note)))
                .toList();
        return new Instruction(number, endToEndId, request, receipt, vetted, banking, steps);
    }

    /** A fax names its sender as a mandate does, so an approver's aliases count against them as their id does. */
    public Instruction approved(OffsetDateTime at, String by, List<String> aliases) {
        if (aliases.contains(receipt.sender())) {
            throw Refusal.forbidden("own-entry", say("instruction.own-approval"));
        }
        return to(State.APPROVED, at, by, null);
    }

    public Instruction with(Vetted now) {
        return new Instruction(number, endToEndId, request, receipt, now, banking, history);
    }

    /** A supervisor takes it on that limits which lack data are not in the way. */
    public Instruction waived(String by) {
        if (by.equals(receipt.enteredBy())) {
            throw Refusal.forbidden("own-entry", say("instruction.own-waiver"));
        }
        if (vetted.waivedBy() != null) {
            return this;
        }
        if (state() != State.HELD || vetted.preTrade().verdict() != PreTrade.Verdict.UNKNOWN) {
            throw Refusal.conflict("wrong-state", say("instruction.not-held-for-data", number));
        }
        return with(new Vetted(vetted.checks(), vetted.countsFrom(), vetted.preTrade(), by));
    }

    /** It goes to the bank once, and again only after the bank has said that it never came. */
    public Instruction dispatched() {
        if (state() != State.RELEASED || request.kind() == InstructionKind.SALE) {
            throw Refusal.conflict("wrong-state", say("instruction.not-released", number));
        }
        if (banking.withBank()) {
            throw Refusal.conflict("already-dispatched", say("instruction.dispatched", number));
        }
        return with(new Banking(banking.dispatches() + 1, true, null, null));
    }

    /** It went to the bank under this id, in a time that a restore of the database has undone. */
    public Instruction sentAs(String id, OffsetDateTime at, String by) {
        Instruction sent = to(State.RELEASED, at, by, say("instruction.restore.sent-before"))
                .dispatched();
        return new Instruction(number, id, request, receipt, vetted, sent.banking, sent.history);
    }

    /** What is said of an earlier dispatch changes nothing, or a late repeat would send it a third time. */
    public Instruction notReceived(int attempt) {
        if (state() != State.RELEASED) {
            throw Refusal.conflict("wrong-state", say("instruction.in-state", number, Names.of(state())));
        }
        return attempt == banking.dispatches() ? with(new Banking(attempt, false, null, null)) : this;
    }

    /** {@code outcome} is executed or returned. Word that it has already had changes nothing. */
    public Instruction answered(State outcome, LocalDate on, OffsetDateTime at, String by, @Nullable String reason) {
        if (hasBeen(outcome)) {
            return this;
        }
        LocalDate executed = banking.executedOn();
        if (executed != null && !isPayment()) {
            throw Refusal.conflict("wrong-state", say("instruction.not-returnable", number));
        }
        if (executed != null && on.isBefore(executed)) {
            throw Refusal.invalid("bad-date", say("instruction.returned-too-early", number, executed, on));
        }
        return to(outcome, at, by, reason)
                .with(new Banking(
                        banking.dispatches(),
                        false,
                        outcome == State.EXECUTED ? on : executed,
                        executed == null ? null : on));
    }

    /** Whether it only takes cash out. */
    public boolean isPayment() {
        return request.legs().values().stream().allMatch(leg -> leg.signum() < 0);
    }

    private Instruction with(Banking now) {
        return new Instruction(number, endToEndId, request, receipt, vetted, now, history);
    }
}
