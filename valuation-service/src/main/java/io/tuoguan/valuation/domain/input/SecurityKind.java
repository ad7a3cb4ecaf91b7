package io.tuoguan.valuation.domain.input;

/** What a security is. A bond's or NCD's quantity counts 100 yuan of face. */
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
    REVERSE_REPO;

    public boolean isBond() {
        return switch (this) {
            case STOCK, FUND, TIME_DEPOSIT, REVERSE_REPO -> false;
            default -> true;
        };
    }
}
