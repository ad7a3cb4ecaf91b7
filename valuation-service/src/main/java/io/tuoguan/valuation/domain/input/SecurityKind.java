package io.tuoguan.valuation.domain.input;

import io.tuoguan.core.Money;

/** What a security is. A bond's or NCD's quantity counts 100 yuan of face, and a deposit's or repo's is its principal. */
public enum SecurityKind {
    STOCK,
    FUND,
    /** A bond of no more specific kind. */
    BOND,
    GOVERNMENT_BOND,
    LOCAL_GOVERNMENT_BOND,
    CENTRAL_BANK_BILL,
    POLICY_BANK_BOND,
    FINANCIAL_BOND,
    CORPORATE_BOND,
    CONVERTIBLE_BOND,
    ABS,
    /** An interbank certificate of deposit (同业存单). */
    NCD,
    TIME_DEPOSIT,
    REVERSE_REPO,
    /** Money that the fund has borrowed (正回购). */
    REPO;

    public boolean isBond() {
        return this != STOCK && this != FUND && !isPlacement();
    }

    public boolean isPlacement() {
        return this == TIME_DEPOSIT || this == REVERSE_REPO || this == REPO;
    }

    /** A repo opens with a sale, since cash comes in. */
    public boolean isOpenedBy(Trade.Side side) {
        return (side == Trade.Side.BUY) != (this == REPO);
    }

    /** Negative for what is owed. */
    public Money signed(Money amount) {
        return this == REPO ? amount.negate() : amount;
    }
}
