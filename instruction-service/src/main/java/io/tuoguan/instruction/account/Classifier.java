package io.tuoguan.instruction.account;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.model.EntryClassificationJson;
import io.tuoguan.core.Refusal;
import io.tuoguan.instruction.domain.Fund;
import io.tuoguan.instruction.domain.Situation;
import io.tuoguan.instruction.domain.cash.BankEntry;
import io.tuoguan.instruction.domain.instruction.Request;
import io.tuoguan.instruction.feed.Announcements;
import io.tuoguan.instruction.settlement.CatchUp;
import io.tuoguan.instruction.settlement.Situations;
import io.tuoguan.platform.audit.AuditTrail;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;

/** Takes a clerk's word for what an entry is. Until then the ledger does not hear of it. Its caller holds the fund's lock. */
@ApplicationScoped
class Classifier {

    private final EntryStore entries;
    private final Situations situations;
    private final Announcements announcements;
    private final CatchUp catchUp;
    private final AuditTrail audit;

    Classifier(
            EntryStore entries, Situations situations, Announcements announcements, CatchUp catchUp, AuditTrail audit) {
        this.entries = entries;
        this.situations = situations;
        this.announcements = announcements;
        this.catchUp = catchUp;
        this.audit = audit;
    }

    Uni<BankEntry> classify(Fund fund, String currency, String ref, EntryClassificationJson given, String by) {
        boolean inBooks = given.getKind() == EntryClassificationJson.KindEnum.IN_BOOKS;
        String match = inBooks && given.getSettles() != null
                ? given.getSettles()
                : given.getKind().toString();
        return entries.withRefs(fund.code(), currency, List.of(ref)).flatMap(found -> {
            BankEntry entry = found.stream()
                    .findFirst()
                    .orElseThrow(() ->
                            Refusal.notFound("unknown-entry", "the " + currency + " account has no entry " + ref));
            if (entry.match().equals(match)) {
                return Uni.createFrom().item(entry);
            }
            if (!entry.match().isEmpty()) {
                throw Refusal.conflict(
                        "already-identified", "entry " + ref + " is already identified as " + entry.match());
            }
            return situations
                    .whole(fund)
                    .map(situation -> classified(entry, match, given, situation))
                    .call(now -> entries.put(fund.code(), now))
                    .call(now -> inBooks ? Uni.createFrom().voidItem() : announcements.classified(fund.code(), now))
                    .call(() -> audit.append(
                            fund.code(), by, "entry.classified", Map.of("currency", currency, "ref", ref, "as", match)))
                    .call(() -> catchUp.cashFreed(fund));
        });
    }

    private static BankEntry classified(
            BankEntry entry, String match, EntryClassificationJson given, Situation situation) {
        if (given.getSettles() != null
                && (!entry.currency().equals(Request.YUAN)
                        || situation.books().obligation(match).isEmpty())) {
            throw Refusal.invalid(
                    "bad-value",
                    "'settles' goes with in_books, and must be the key of one of the fund's settlements in CNY");
        }
        boolean advance = match.equals(BankEntry.ADVANCE);
        if (advance && (situation.terms().advance() == null || entry.amount().signum() < 0)) {
            throw Refusal.invalid("no-advance", "an advance is a credit, under terms that allow one");
        }
        return entry.matching(match, advance ? requireNonNullElse(given.getNoticeDate(), situation.today()) : null);
    }
}
