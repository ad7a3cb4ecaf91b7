package io.tuoguan.valuation.domain.ledger;

import io.tuoguan.valuation.domain.input.Security;
import io.tuoguan.valuation.domain.input.SecurityKind;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The accounts that hold one security. Its value is their sum.
 *
 * @param cost also counts the quantity
 * @param coupon the accrued coupon; absent for stocks and funds
 */
public record SecurityAccounts(Account cost, @Nullable Account coupon, Account gain) {

    public static SecurityAccounts of(String code, SecurityKind kind) {
        return switch (kind) {
            case STOCK -> new SecurityAccounts(Head.STOCK_COST.account(code), null, Head.STOCK_GAIN.account(code));
            case FUND -> new SecurityAccounts(Head.FUND_COST.account(code), null, Head.FUND_GAIN.account(code));
            case ABS ->
                new SecurityAccounts(
                        Head.ABS_COST.account(code), Head.ABS_COUPON.account(code), Head.ABS_GAIN.account(code));
            case TIME_DEPOSIT, REVERSE_REPO -> throw new IllegalArgumentException(kind + " has no accounts");
            default ->
                new SecurityAccounts(
                        Head.BOND_COST.account(code), Head.BOND_COUPON.account(code), Head.BOND_GAIN.account(code));
        };
    }

    public static SecurityAccounts of(Security security) {
        return of(security.security(), security.kind());
    }

    public List<Account> all() {
        return Stream.of(cost, coupon, gain).filter(Objects::nonNull).toList();
    }
}
