package io.tuoguan.instruction.instruction;

import static io.tuoguan.core.message.Messages.say;
import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Refusal;
import io.tuoguan.instruction.domain.fund.Fund;
import io.tuoguan.instruction.domain.instruction.Instruction;
import io.tuoguan.instruction.domain.instruction.Request;
import io.tuoguan.instruction.domain.time.ChinaTime;
import io.tuoguan.instruction.store.InstructionStore;
import io.tuoguan.platform.identity.Caller;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Function;

/** Receives instructions, each once. Its callers hold the fund's lock. */
@ApplicationScoped
public class Reception {

    private final InstructionStore store;
    private final InstructionWriter writer;
    private final Clock clock;

    Reception(InstructionStore store, InstructionWriter writer, Clock clock) {
        this.store = store;
        this.writer = writer;
        this.clock = clock;
    }

    /** One that the terms raise. If its reference is taken, that instruction is the answer. */
    public Uni<Instruction> raise(Fund fund, Request request, String by) {
        Instruction.Receipt receipt =
                new Instruction.Receipt(Instruction.Origin.SYSTEM, by, by, OffsetDateTime.now(clock));
        return store.place(fund.code(), request.ref())
                .flatMap(place -> place.taken() != null
                        ? Uni.createFrom().item(place.taken())
                        : writer.add(fund, numbered(place, request, receipt), Duration.ZERO));
    }

    Uni<Instruction> receive(Fund fund, Request request, Caller caller, Duration vetIn) {
        return receive(fund, request, caller, fresh -> writer.add(fund, fresh, vetIn));
    }

    /** {@code keep} stores one that is new. */
    Uni<Instruction> receive(Fund fund, Request request, Caller caller, Function<Instruction, Uni<Instruction>> keep) {
        Instruction.Receipt receipt = receipt(request, caller);
        fund.instructionTerms(receipt.at().toLocalDate());
        return store.place(fund.code(), request.ref())
                .chain(place -> place.taken() == null
                        ? keep.apply(numbered(place, request, receipt))
                        : Uni.createFrom().item(requireSame(place.taken(), request)));
    }

    private static Instruction requireSame(Instruction earlier, Request request) {
        if (!earlier.request().equals(request)) {
            String message = say("instruction.ref-taken", earlier.number(), request.ref());
            throw new Refusal(Refusal.Kind.CONFLICT, List.of(new Fault("ref-reused", message, null, null, "ref")));
        }
        return earlier;
    }

    /** A manager speaks for itself. What our own staff enter is a fax, on its sender's authority. */
    Instruction.Receipt receipt(Request request, Caller caller) {
        OffsetDateTime now = OffsetDateTime.now(clock);
        OffsetDateTime faxed = request.faxedAt();
        if (!caller.isStaff()) {
            if (faxed != null
                    || request.sealMatches()
                    || !request.sender().isEmpty()
                    || !request.scan().isEmpty()) {
                throw Refusal.invalid("not-a-fax", say("instruction.not-a-fax"));
            }
            List<String> aliases = caller.aliases();
            return new Instruction.Receipt(
                    Instruction.Origin.ELECTRONIC,
                    caller.name(),
                    caller.name(),
                    now,
                    aliases.isEmpty() ? null : aliases);
        }
        if (faxed != null && (faxed.isAfter(now) || faxed.isBefore(now.minusDays(14)))) {
            throw Refusal.invalid("bad-date", say("instruction.fax-too-old"));
        }
        return new Instruction.Receipt(
                Instruction.Origin.FAX, caller.name(), request.sender(), ChinaTime.of(requireNonNullElse(faxed, now)));
    }

    private static Instruction numbered(InstructionStore.Place place, Request request, Instruction.Receipt receipt) {
        String endToEndId = UUID.randomUUID().toString().replace("-", "").toUpperCase(Locale.ROOT);
        return Instruction.received(place.next(), endToEndId, request, receipt);
    }
}
