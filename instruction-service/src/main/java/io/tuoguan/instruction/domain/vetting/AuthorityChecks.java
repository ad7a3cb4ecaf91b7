package io.tuoguan.instruction.domain.vetting;

import static io.tuoguan.core.message.Messages.say;
import static io.tuoguan.instruction.domain.instruction.Check.Result.FAIL;
import static java.util.Objects.requireNonNull;

import io.tuoguan.core.Names;
import io.tuoguan.instruction.domain.instruction.Check;
import io.tuoguan.instruction.domain.instruction.Instruction;
import io.tuoguan.instruction.domain.instruction.Request;
import io.tuoguan.instruction.domain.mandate.Mandate;
import io.tuoguan.instruction.domain.situation.Situation;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Checks that the sender may give this instruction, and that it really is the sender's. */
record AuthorityChecks(Instruction instruction, Situation situation, Evidence evidence) {

    /** One that waited for cash is received twice, and needs authority both times. */
    List<Check> checks(OffsetDateTime countsFrom) {
        Instruction.Receipt receipt = instruction.receipt();
        if (receipt.origin() == Instruction.Origin.SYSTEM) {
            return List.of();
        }
        String clause = situation.terms().authority().clause();
        List<String> authority = Stream.of(receipt.at(), countsFrom)
                .flatMap(at -> lacking(at).stream())
                .distinct()
                .toList();
        List<Check> checks = new ArrayList<>(List.of(Check.of("authority", clause, FAIL, authority)));
        if (receipt.origin() == Instruction.Origin.FAX) {
            checks.add(Check.of("seal", clause, FAIL, fax()));
        } else if (situation.terms().authority().signature()
                || !instruction.request().signature().isEmpty()) {
            checks.add(Check.of("signature", clause, FAIL, signature()));
        }
        return checks;
    }

    private Optional<String> lacking(OffsetDateTime at) {
        Request request = instruction.request();
        List<String> names = instruction.receipt().senderNames();
        String sender = String.join(" / ", names);
        List<Mandate.Grant> grants = situation.mandates().grants(names, at);
        List<Mandate.Grant> covering =
                grants.stream().filter(grant -> grant.covers(request)).toList();
        if (grants.isEmpty()) {
            return Optional.of(say("instruction.check.not-authorised", sender));
        }
        if (covering.isEmpty()) {
            return Optional.of(
                    say("instruction.check.beyond-kinds", sender, Names.of(request.kind()), request.currency()));
        }
        return covering.stream().anyMatch(grant -> grant.allows(request.amount()))
                ? Optional.empty()
                : Optional.of(say(
                        "instruction.check.beyond-amount",
                        sender,
                        covering.stream()
                                .map(grant -> requireNonNull(grant.maxAmount()))
                                .max(Comparator.naturalOrder())
                                .orElseThrow()
                                .toPlainString()));
    }

    private List<String> fax() {
        List<String> problems = new ArrayList<>();
        if (!evidence.kept().contains(instruction.request().scan())) {
            problems.add(say("instruction.check.no-scan"));
        }
        if (!instruction.request().sealMatches()) {
            problems.add(say("instruction.check.seal"));
        }
        return problems;
    }

    /** One that is given is checked, even where the terms ask for none. */
    private List<String> signature() {
        if (instruction.request().signature().isEmpty()) {
            return List.of(say("instruction.check.needs-signature"));
        }
        boolean good =
                situation
                        .mandates()
                        .grants(
                                instruction.receipt().senderNames(),
                                instruction.receipt().at())
                        .stream()
                        .flatMap(grant -> Stream.ofNullable(grant.publicKey()))
                        .anyMatch(evidence.signedWith());
        return good ? List.of() : List.of(say("instruction.check.bad-signature"));
    }
}
