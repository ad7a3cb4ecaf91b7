package io.tuoguan.instruction.account;

import static io.tuoguan.core.message.Messages.say;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.model.AccountOpeningJson;
import io.tuoguan.core.Decimals;
import io.tuoguan.core.Money;
import io.tuoguan.core.Refusal;
import io.tuoguan.instruction.bank.SandboxBank;
import io.tuoguan.instruction.domain.cash.Account;
import io.tuoguan.instruction.domain.fund.Fund;
import io.tuoguan.instruction.outbound.CoverageReporter;
import io.tuoguan.instruction.settlement.SettlementCatchUp;
import io.tuoguan.instruction.store.AccountStore;
import io.tuoguan.platform.audit.AuditTrail;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Map;

/** Registers a custody account once, and tells valuation of it. Its caller holds the fund's lock. */
@ApplicationScoped
class AccountRegistration {

    private final AccountStore accounts;
    private final CoverageReporter coverage;
    private final SettlementCatchUp catchUp;
    private final SandboxBank sandbox;
    private final AuditTrail audit;
    private final Clock clock;
    private final AccountMapper mapper;

    AccountRegistration(
            AccountStore accounts,
            CoverageReporter coverage,
            SettlementCatchUp catchUp,
            SandboxBank sandbox,
            AuditTrail audit,
            Clock clock,
            AccountMapper mapper) {
        this.accounts = accounts;
        this.coverage = coverage;
        this.catchUp = catchUp;
        this.sandbox = sandbox;
        this.audit = audit;
        this.clock = clock;
        this.mapper = mapper;
    }

    /** The same particulars may be sent again, and others are refused unless they correct a number that is too long. */
    Uni<Account> register(Fund fund, String currency, AccountOpeningJson body, String by) {
        Account.Opening opening = read(body);
        return accounts.of(fund.code())
                .chain(all -> all.stream()
                        .filter(account -> account.currency().equals(currency))
                        .findFirst()
                        .map(stored -> registerAgain(fund.code(), stored, opening, by))
                        .orElseGet(() -> open(fund, currency, opening, by)))
                .chain(() -> accounts.get(fund.code(), currency));
    }

    private Uni<Void> registerAgain(String fund, Account stored, Account.Opening opening, String by) {
        if (stored.opening().equals(opening)) {
            return Uni.createFrom().voidItem();
        }
        if (!opening.corrects(stored.opening())) {
            throw Refusal.conflict("account-differs", say("instruction.account.differs", stored.currency()));
        }
        opening.requireUsableNumber();
        Map<String, ?> detail = Map.of("currency", stored.currency(), "opening", opening);
        return accounts.correct(fund, stored.currency(), opening)
                .chain(() -> audit.append(fund, by, "account.corrected", detail));
    }

    private Uni<Void> open(Fund fund, String currency, Account.Opening opening, String by) {
        opening.requireUsableNumber();
        Map<String, ?> detail = Map.of("currency", currency, "opening", opening);
        return accounts.open(fund.code(), currency, opening)
                .chain(() -> audit.append(fund.code(), by, "account.opened", detail))
                .chain(() -> coverage.send(fund, new Account(currency, opening, opening.openingBalance(), Money.ZERO)))
                .chain(() -> catchUp.run(fund));
    }

    private Account.Opening read(AccountOpeningJson body) {
        BigDecimal balance = Decimals.canonical(body.getOpeningBalance());
        if (balance.signum() < 0 || balance.scale() > 2 || balance.precision() > 17) {
            throw Refusal.invalid("bad-value", say("instruction.account.opening-balance"));
        }
        if (body.getOpenedOn().isAfter(LocalDate.now(clock))) {
            throw Refusal.invalid("bad-date", say("instruction.after-today", body.getOpenedOn()));
        }
        if (Boolean.TRUE.equals(body.getSandbox()) && !sandbox.isOn()) {
            throw Refusal.invalid("sandbox-off", say("instruction.account.sandbox-off"));
        }
        return mapper.opening(body);
    }
}
