package io.tuoguan.core.terms;

import java.util.Set;

/** What an instruction (指令) is for. */
public enum InstructionKind {
    FEE,
    EXPENSE,
    PURCHASE,
    /** Delivers securities against payment, so cash comes in. */
    SALE,
    /** A purchase that the clearing house settles alone on its day (T+0 非担保交收). */
    T0_SETTLEMENT,
    IPO,
    DEPOSIT,
    /** The registrar's net amount. */
    REGISTRAR,
    /** The exchanges' net amount. */
    EXCHANGE_SETTLEMENT,
    DIVIDEND,
    BROKER_TRANSFER,
    FUTURES_TRANSFER,
    CURRENCY_EXCHANGE,
    ADVANCE_REPAYMENT,
    /** One claim of a liquidation's plan. */
    LIQUIDATION,
    OTHER;

    /** It settles one trade, which the ledger knows by its reference. */
    public boolean isTrade() {
        return this == PURCHASE || this == SALE || this == T0_SETTLEMENT;
    }

    public boolean isInvestment() {
        return isTrade() || this == IPO || this == DEPOSIT;
    }

    /** It may go only to the payee that the manager has named beforehand. */
    public boolean hasStandingPayee() {
        return Set.of(FEE, REGISTRAR, EXCHANGE_SETTLEMENT, DIVIDEND, BROKER_TRANSFER, FUTURES_TRANSFER)
                .contains(this);
    }
}
