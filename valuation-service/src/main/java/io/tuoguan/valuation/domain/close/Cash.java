package io.tuoguan.valuation.domain.close;

import io.tuoguan.core.Money;
import io.tuoguan.core.Note;
import io.tuoguan.core.terms.Fee;
import io.tuoguan.core.terms.ValuationTerms;
import io.tuoguan.valuation.domain.input.FeePayment;
import io.tuoguan.valuation.domain.ledger.Account;
import io.tuoguan.valuation.domain.ledger.Head;
import io.tuoguan.valuation.domain.ledger.Voucher;
import java.time.LocalDate;
import java.util.List;

/** The custody account: fees paid, amounts that settle, and its interest. */
record Cash(Desk desk) {

    private static final Account CASH = Head.CASH.account();

    void pay(FeePayment payment) {
        Fee fee = desk.history.fee(payment.fee()).orElseThrow();
        Account payable = Head.payable(payment.fee(), fee);
        Money accrued = desk.journal.balance(payable).negate();
        if (payment.amount().compareTo(accrued) > 0) {
            desk.faults.add(payment.source()
                    .fault(
                            "overpayment",
                            "amount",
                            "%s of the %s fee is paid on %s, but only %s has accrued"
                                    .formatted(payment.amount(), payment.fee(), payment.date(), accrued)));
            return;
        }
        desk.journal
                .draft(Voucher.Kind.PAYMENT, "支付" + fee.name())
                .debit(payable, payment.amount())
                .credit(CASH, payment.amount())
                .under(fee.payment() == null ? fee.clause() : fee.payment().clause())
                .from(payment.source())
                .post("应付 %s − 支付 %s = %s".formatted(accrued, payment.amount(), accrued.minus(payment.amount())));
    }

    void settle() {
        List<Unsettled> due = desk.unsettled.stream()
                .filter(item -> !item.date().isAfter(desk.date))
                .toList();
        desk.unsettled.removeIf(item -> !item.date().isAfter(desk.date));
        for (Unsettled item : due) {
            desk.journal
                    .draft(Voucher.Kind.SETTLEMENT, "交收 " + item.what())
                    .debit(CASH, item.amount())
                    .credit(item.account(), item.amount())
                    .from(item.source())
                    .post("%s %s %s"
                            .formatted(
                                    item.date(),
                                    item.amount().signum() < 0 ? "付出" : "收到",
                                    item.amount().abs()));
        }
        if (desk.journal.balance(CASH).signum() < 0) {
            desk.notes.add(
                    new Note("overdrawn", CASH.id(), "the custody account stands at " + desk.journal.balance(CASH)));
        }
    }

    /** Days between two closes earn on the previous close's cash. */
    void accrueInterest() {
        for (LocalDate day : desk.days()) {
            ValuationTerms.CashInterest terms = desk.history.on(day).valuation().cashInterest();
            Money cash = day.equals(desk.date) ? desk.journal.balance(CASH) : desk.previous.balance(CASH);
            Money interest = terms.forOneDay(cash);
            desk.journal
                    .draft(Voucher.Kind.INTEREST, "计提存款利息 " + day)
                    .debit(Head.CASH_INTEREST.account(), interest)
                    .credit(Head.INTEREST_INCOME.account(), interest)
                    .under(terms.clause())
                    .post("round(%s × %s%% ÷ %d) = %s"
                            .formatted(cash, terms.ratePct().toPlainString(), terms.dayBasis(), interest));
        }
    }
}
