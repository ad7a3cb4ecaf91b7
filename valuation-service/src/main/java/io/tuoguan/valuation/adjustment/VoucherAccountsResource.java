package io.tuoguan.valuation.adjustment;

import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.ADMIN;
import static io.tuoguan.platform.identity.Roles.AUDITOR;
import static io.tuoguan.platform.identity.Roles.CLERK;
import static io.tuoguan.platform.identity.Roles.MANAGER;
import static io.tuoguan.platform.identity.Roles.SERVICE;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.api.VoucherAccountsApi;
import io.tuoguan.contract.model.BalanceListJson;
import io.tuoguan.core.Money;
import io.tuoguan.valuation.domain.ledger.Account;
import io.tuoguan.valuation.domain.ledger.Posting;
import io.tuoguan.valuation.domain.ledger.SubAccount;
import io.tuoguan.valuation.domain.model.Adjustment;
import io.tuoguan.valuation.fund.FundAccess;
import io.tuoguan.valuation.ledger.LedgerViews;
import io.tuoguan.valuation.store.ledger.DayStore;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Lists the accounts among which the writer of a manual voucher chooses. */
@ApplicationScoped
public class VoucherAccountsResource implements VoucherAccountsApi {

    private final FundAccess access;
    private final DayStore days;

    VoucherAccountsResource(FundAccess access, DayStore days) {
        this.access = access;
        this.days = days;
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, MANAGER, ADMIN})
    public Uni<BalanceListJson> listVoucherAccounts(String code) {
        return access.read(code, fund -> days.day(fund, fund.lastDay())).map(day -> {
            Map<Account, Posting> all = new TreeMap<>();
            Stream.of(SubAccount.values())
                    .map(SubAccount::account)
                    .forEach(account -> all.put(account, new Posting(account, Money.ZERO, null)));
            day.valuation().balances().forEach(balance -> all.put(balance.account(), balance));
            return new BalanceListJson()
                    .items(all.values().stream()
                            .filter(balance -> Adjustment.isOpenToVouchers(
                                    balance.account().id()))
                            .map(new LedgerViews(day.names())::balance)
                            .toList());
        });
    }
}
