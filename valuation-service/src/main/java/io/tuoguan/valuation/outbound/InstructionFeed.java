package io.tuoguan.valuation.outbound;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.call.InstructionCalls;
import io.tuoguan.contract.model.BooksUpdateJson;
import io.tuoguan.contract.model.FeePaidJson;
import io.tuoguan.core.terms.Terms;
import io.tuoguan.core.terms.TermsHistory;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.platform.outbox.Outbox;
import io.tuoguan.valuation.domain.books.FeeDue;
import io.tuoguan.valuation.domain.books.Valuation;
import io.tuoguan.valuation.domain.close.SettlementOutlook;
import io.tuoguan.valuation.domain.ledger.SubAccount;
import io.tuoguan.valuation.domain.model.Fund;
import io.tuoguan.valuation.domain.settlement.BankAccount;
import io.tuoguan.valuation.store.fund.FundStore;
import io.tuoguan.valuation.store.fund.TermsStore;
import io.tuoguan.valuation.store.input.FeePaymentStore;
import io.tuoguan.valuation.store.input.MovementStore;
import io.tuoguan.valuation.store.ledger.DayStore;
import io.tuoguan.valuation.store.settlement.OutlookLoader;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Tells the instruction service what the books hold and owe. Each call belongs in the transaction that changed them.
 */
@ApplicationScoped
public class InstructionFeed {

    /** As far back as the instruction service looks for what it has paid. */
    private static final int RECENT_DAYS = 120;

    private final Sql sql;
    private final Outbox outbox;
    private final OutlookLoader outlooks;
    private final DayStore days;
    private final TermsStore terms;
    private final FundStore funds;
    private final FeePaymentStore feePayments;
    private final MovementStore movements;
    private final MessageMapper mapper;

    InstructionFeed(
            Sql sql,
            Outbox outbox,
            OutlookLoader outlooks,
            DayStore days,
            TermsStore terms,
            FundStore funds,
            FeePaymentStore feePayments,
            MovementStore movements,
            MessageMapper mapper) {
        this.sql = sql;
        this.outbox = outbox;
        this.outlooks = outlooks;
        this.days = days;
        this.terms = terms;
        this.funds = funds;
        this.feePayments = feePayments;
        this.movements = movements;
        this.mapper = mapper;
    }

    public Uni<Void> opening(String code, Valuation day) {
        return Uni.combine()
                .all()
                .unis(funds.fund(code).map(Optional::orElseThrow), terms.history(code))
                .usingConcurrencyOf(1)
                .withUni((fund, history) -> send(fund, day, history, feesPayable(day, history.on(day.date()))));
    }

    /** Sends the books again, after dealings have come or gone, or the bank has reported. */
    public Uni<Void> refresh(Fund fund) {
        if (fund.openingDate() == null) {
            return Uni.createFrom().voidItem();
        }
        return Uni.combine()
                .all()
                .unis(days.valuation(fund, fund.lastDay()), terms.history(fund.code()))
                .usingConcurrencyOf(1)
                .withUni((last, history) -> send(fund, last, history, List.of()));
    }

    /** Sends the books as they stand after {@code last}, with the fees that have just fallen due. */
    public Uni<Void> send(Fund fund, Valuation last, TermsHistory history, List<FeeDue> feesDue) {
        String code = fund.code();
        LocalDate next = last.date().plusDays(1);
        LocalDate recent = next.minusDays(RECENT_DAYS);
        return sql.together(Uni.combine()
                        .all()
                        .unis(
                                outlooks.after(fund, last, history),
                                feePayments.paidSince(code, recent),
                                movements.refsSince(code, recent))
                        .with((outlook, paid, booked) -> books(
                                        new Obligations(outlook, history.on(next)), feesDue, paid)
                                .booked(booked)))
                .flatMap(books ->
                        outbox.add(code, revision -> InstructionCalls.putBooks(code, books.revision(revision))));
    }

    private BooksUpdateJson books(Obligations obligations, List<FeeDue> feesDue, List<FeePaidJson> paid) {
        SettlementOutlook outlook = obligations.outlook();
        return new BooksUpdateJson()
                .date(outlook.last().date())
                .holdings(obligations.holdings())
                .obligations(obligations.all())
                .followed(outlook.news().accounts().stream()
                        .map(BankAccount::currency)
                        .toList())
                .feesDue(feesDue.stream().map(mapper::json).toList())
                .feePayments(Stream.concat(paid.stream(), obligations.feesOwedAgain())
                        .toList());
    }

    /** What the opening balances owe of each fee is due at once. */
    private static List<FeeDue> feesPayable(Valuation day, Terms terms) {
        return terms.fees().entrySet().stream()
                .map(fee -> new FeeDue(
                        fee.getKey(),
                        day.date(),
                        day.balance(SubAccount.payable(fee.getKey(), fee.getValue()))
                                .negate()))
                .toList();
    }
}
