package io.tuoguan.instruction.account;

import static io.tuoguan.core.message.Messages.say;
import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.model.EntryClassificationJson;
import io.tuoguan.core.Decimals;
import io.tuoguan.core.Money;
import io.tuoguan.core.Refusal;
import io.tuoguan.instruction.domain.cash.BankEntry;
import io.tuoguan.instruction.domain.fund.Fund;
import io.tuoguan.instruction.domain.settlement.Settlement;
import io.tuoguan.instruction.domain.settlement.Settlements;
import io.tuoguan.instruction.domain.situation.Situation;
import io.tuoguan.instruction.instruction.FreedCash;
import io.tuoguan.instruction.matching.EntryMatcher;
import io.tuoguan.instruction.store.EntryStore;
import io.tuoguan.instruction.store.InstructionStore;
import io.tuoguan.instruction.store.SituationLoader;
import io.tuoguan.platform.audit.AuditTrail;
import io.tuoguan.platform.db.InTurn;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** Takes a clerk's word for what an entry is. Its caller holds the fund's lock. */
@ApplicationScoped
class EntryClassifier {

    private final EntryStore entries;
    private final InstructionStore instructions;
    private final SituationLoader situations;
    private final EntryMatcher matcher;
    private final FreedCash freedCash;
    private final AuditTrail audit;

    EntryClassifier(
            EntryStore entries,
            InstructionStore instructions,
            SituationLoader situations,
            EntryMatcher matcher,
            FreedCash freedCash,
            AuditTrail audit) {
        this.entries = entries;
        this.instructions = instructions;
        this.situations = situations;
        this.matcher = matcher;
        this.freedCash = freedCash;
        this.audit = audit;
    }

    Uni<BankEntry> classify(Fund fund, String currency, String ref, EntryClassificationJson given, String by) {
        String match = matchOf(given);
        return entry(fund, currency, ref)
                .chain(entry -> isRepeat(entry, match, given)
                        ? Uni.createFrom().item(entry)
                        : classifyAnew(fund, entry, match, given, by));
    }

    private static String matchOf(EntryClassificationJson given) {
        boolean inBooks = given.getKind() == EntryClassificationJson.KindEnum.IN_BOOKS;
        require(
                inBooks || (given.getSettles() == null && given.getReturns() == null),
                say("instruction.entry.needs-in-books"));
        require(given.getCharge() == null || given.getSettles() != null, say("instruction.entry.charge-needs-settles"));
        return given.getReturns() != null
                ? BankEntry.RETURN + given.getReturns()
                : requireNonNullElse(given.getSettles(), given.getKind().toString());
    }

    /** A classification with a charge, or as a return, may have split the entry the first time. */
    private static boolean isRepeat(BankEntry entry, String match, EntryClassificationJson given) {
        return entry.match().equals(match)
                || (entry.match().equals(BankEntry.SPLIT) && (given.getCharge() != null || given.getReturns() != null));
    }

    private Uni<BankEntry> classifyAnew(
            Fund fund, BankEntry entry, String match, EntryClassificationJson given, String by) {
        if (!entry.match().isEmpty()) {
            throw Refusal.conflict(
                    "already-identified", say("instruction.entry.identified", entry.ref(), entry.match()));
        }
        Uni<Void> identified = given.getReturns() != null
                ? asReturn(fund, entry, given.getReturns(), by)
                : situations.whole(fund).chain(situation -> identify(entry, match, given, situation));
        Map<String, ?> detail = Map.of("currency", entry.currency(), "ref", entry.ref(), "as", match);
        return identified
                .chain(() -> audit.append(fund.code(), by, "entry.classified", detail))
                .chain(() -> freedCash.putToUse(fund))
                .chain(() -> entry(fund, entry.currency(), entry.ref()));
    }

    Uni<BankEntry> entry(Fund fund, String currency, String ref) {
        return entries.withRefs(fund.code(), currency, List.of(ref)).map(found -> found.stream()
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("unknown-entry", say("instruction.entry.unknown", currency, ref))));
    }

    /** With the instruction's id, it is matched as if the bank had given that. */
    private Uni<Void> asReturn(Fund fund, BankEntry entry, int number, String by) {
        return instructions
                .get(fund.code(), number)
                .call(instruction -> entries.put(fund.code(), entry.ofPayment(instruction.endToEndId())))
                .chain(() -> matcher.run(fund, by))
                .chain(() -> entry(fund, entry.currency(), entry.ref()))
                .invoke(now -> require(
                        entry.amount().signum() > 0
                                && (now.match().equals(BankEntry.RETURN + number)
                                        || now.match().equals(BankEntry.SPLIT)),
                        say("instruction.entry.bad-return")))
                .replaceWithVoid();
    }

    private Uni<Void> identify(BankEntry entry, String match, EntryClassificationJson given, Situation situation) {
        require(
                given.getSettles() == null || isOwed(match, entry, situation),
                say("instruction.entry.bad-settles", entry.currency()));
        String accountPattern = given.getKind() == EntryClassificationJson.KindEnum.INTEREST
                ? "10[23]1\\.0\\d(:\\S{1,64})?"
                : "[^\\s:]{1,64}";
        require(
                given.getAccount() == null || given.getAccount().matches(accountPattern),
                say("instruction.entry.bad-account"));
        boolean advance = match.equals(BankEntry.ADVANCE);
        if (advance && (situation.terms().advance() == null || entry.amount().signum() < 0)) {
            throw Refusal.invalid("no-advance", say("instruction.entry.bad-advance"));
        }
        if (given.getCharge() != null) {
            return splitOffCharge(situation.fund(), entry, match, given.getCharge());
        }
        LocalDate noticeDate = advance ? requireNonNullElse(given.getNoticeDate(), situation.today()) : null;
        return matcher.identify(situation.fund().code(), entry.matching(match, noticeDate), given.getAccount());
    }

    /** Whether the key is that of an open item in the entry's currency or, for a debit, of a month's fee. */
    private static boolean isOwed(String key, BankEntry entry, Situation situation) {
        boolean openItem = situation
                .books()
                .obligation(key)
                .filter(due -> due.currency().equals(entry.currency()))
                .isPresent();
        if (openItem) {
            return true;
        }
        List<Settlement> all = new Settlements(situation).all();
        return key.startsWith("fee:")
                && entry.amount().signum() < 0
                && all.stream()
                        .anyMatch(row -> row.key().equals(key) && row.currency().equals(entry.currency()));
    }

    /** The parts enter the balance before the whole leaves it, so that the balance is never short in between. */
    private Uni<Void> splitOffCharge(Fund fund, BankEntry entry, String match, BigDecimal given) {
        require(
                given.signum() > 0
                        && Decimals.canonical(given).scale() <= 2
                        && given.compareTo(entry.amount().abs().yuan()) < 0,
                say("instruction.entry.bad-charge"));
        Money charge = Money.of(given);
        List<BankEntry> parts = List.of(
                entry.part(1, entry.amount().plus(charge)).matching(match, null),
                entry.part(2, charge.negate()).matching("expense", null));
        return InTurn.map(parts, part -> matcher.identify(fund.code(), part, null))
                .chain(() -> freedCash.putToUse(fund))
                .chain(() -> entry(fund, entry.currency(), entry.ref()))
                .chain(now -> matcher.split(fund.code(), now));
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw Refusal.invalid("bad-value", otherwise);
        }
    }
}
