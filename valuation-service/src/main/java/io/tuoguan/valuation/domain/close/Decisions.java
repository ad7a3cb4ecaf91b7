package io.tuoguan.valuation.domain.close;

import static java.math.RoundingMode.HALF_UP;
import static java.util.Objects.requireNonNullElse;

import io.tuoguan.core.Decimals;
import io.tuoguan.core.Money;
import io.tuoguan.core.Note;
import io.tuoguan.valuation.domain.input.Adjustment;
import io.tuoguan.valuation.domain.ledger.Account;
import io.tuoguan.valuation.domain.ledger.Journal;
import io.tuoguan.valuation.domain.ledger.Voucher;
import java.math.BigDecimal;
import java.util.stream.Stream;

/** Books the approved adjustments that are not prices. */
record Decisions(Desk desk) {

    void book() {
        of(Adjustment.Kind.SIDE_POCKET).forEach(new SidePocket(desk)::setAside);
        of(Adjustment.Kind.VOUCHER).forEach(each -> {
            Journal.Draft draft = desk.journal.draft(Voucher.Kind.MANUAL, "手工凭证 " + each.number());
            each.lines().forEach(line -> draft.debit(Account.parse(line.account()), Money.of(line.amount())));
            draft.post("%s (制单 %s, 复核 %s)".formatted(each.reason(), each.proposedBy(), each.approvedBy()));
        });
    }

    /** With a day's extra places or swing, if there is one. Net assets stay as they are. */
    ClassFigures priced(ClassFigures figures) {
        Adjustment decision = of(Adjustment.Kind.NAV)
                .filter(each -> each.date().equals(desk.date))
                .reduce((earlier, later) -> later)
                .orElse(null);
        if (decision == null || figures.nav() == null) {
            return figures;
        }
        BigDecimal nav = figures.netAssets()
                .yuan()
                .multiply(Decimals.HUNDRED.add(requireNonNullElse(decision.swingPct(), BigDecimal.ZERO)))
                .divide(
                        figures.units().multiply(Decimals.HUNDRED),
                        requireNonNullElse(
                                decision.places(), desk.terms.valuation().nav().places()),
                        HALF_UP);
        desk.notes.add(new Note(
                "nav-adjusted",
                figures.shareClass(),
                "adjustment %d makes the NAV %s in place of %s".formatted(decision.number(), nav, figures.nav())));
        return figures.at(nav);
    }

    private Stream<Adjustment> of(Adjustment.Kind kind) {
        return desk.dealings.adjustments().stream().filter(each -> each.kind() == kind);
    }
}
