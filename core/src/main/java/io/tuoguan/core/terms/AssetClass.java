package io.tuoguan.core.terms;

/** The kinds of asset that agreements give a valuation method of their own. */
public enum AssetClass {
    STOCK,
    BOND,
    UNLISTED_FUND,
    LOF,
    ETF,
    /** A listed closed-end or periodic-open fund. */
    CLOSED_FUND,
    TARGET_ETF,
    MONEY_FUND,
    DEPOSIT,
    /** Either way. */
    REPO,
    /** This and the next two take the bond's method unless the terms give their own. */
    CONVERTIBLE,
    ABS,
    NCD,
    UNLISTED_STOCK,
    RESTRICTED_STOCK,
    RIGHTS,
    MARGIN_LOAN,
    FUTURE,
    OPTION,
    FORWARD
}
