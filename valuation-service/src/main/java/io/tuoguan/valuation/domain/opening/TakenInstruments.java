package io.tuoguan.valuation.domain.opening;

import static io.tuoguan.core.message.Messages.say;
import static java.util.Objects.requireNonNull;

import io.tuoguan.core.Decimals;
import io.tuoguan.core.Money;
import io.tuoguan.core.Names;
import io.tuoguan.core.table.Figures;
import io.tuoguan.core.table.SecurityCodes;
import io.tuoguan.core.takeover.Identified;
import io.tuoguan.core.takeover.OpenContract;
import io.tuoguan.core.takeover.OwnCodes;
import io.tuoguan.core.takeover.RepoDetails;
import io.tuoguan.core.takeover.RunningPlacement;
import io.tuoguan.core.terms.Terms;
import io.tuoguan.core.terms.ValuationTerms;
import io.tuoguan.valuation.domain.books.Deal;
import io.tuoguan.valuation.domain.model.Collateral;
import io.tuoguan.valuation.domain.model.Holding;
import io.tuoguan.valuation.domain.model.Price;
import io.tuoguan.valuation.domain.model.Quote;
import io.tuoguan.valuation.domain.model.RepoTerms;
import io.tuoguan.valuation.domain.model.Security;
import io.tuoguan.valuation.domain.model.SecurityDetails;
import io.tuoguan.valuation.domain.model.SecurityKind;
import io.tuoguan.valuation.domain.model.Source;
import io.tuoguan.valuation.domain.pricing.Quoter;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Opens a 估值表's repos, deposits and derivatives as securities. One that the terms have no method for is carried. */
record TakenInstruments(LocalDate date, Terms terms, TakeoverSecurityMaster master, OpeningBooks books, Source file) {

    void take(RunningPlacement placement) {
        Identified line = placement.of();
        Source source = file.atRow(line.line().row());
        SecurityKind kind =
                switch (line.role()) {
                    case REPO -> SecurityKind.REPO;
                    case REVERSE_REPO -> SecurityKind.REVERSE_REPO;
                    case LOAN -> SecurityKind.MARGIN_LOAN;
                    default -> SecurityKind.TIME_DEPOSIT;
                };
        Security security = master.find(placement.security(), () -> outline(placement, kind, source));
        if (security.kind() != kind || books.holds(security.security())) {
            master.mismatch(security, line.line(), source);
        } else if (Quoter.pricing(terms, security).isEmpty()) {
            books.carry(
                    line.line(),
                    line.ref(),
                    line.name(),
                    kind.signed(placement.principal().plus(placement.interest())),
                    source);
        } else {
            Money fees = feesInCost(placement, kind);
            new Quoter(terms, master.known, date, master.faults)
                    .method(security, source)
                    .ifPresent(pricing -> books.hold(
                            Holding.atCost(
                                    security,
                                    Decimals.canonical(placement.principal().yuan()),
                                    kind.signed(placement.principal()).plus(fees),
                                    kind.signed(placement.interest()).minus(fees),
                                    date,
                                    pricing.clause(),
                                    null),
                            source));
            keepDeal(placement, security);
        }
    }

    /** An outline has the counterparty as its issuer. A repo that the master knows needs it kept with the deal. */
    private void keepDeal(RunningPlacement placement, Security security) {
        Deal deal = Deal.UNKNOWN;
        RepoDetails repo = placement.repo();
        String party = placement.counterparty();
        if (party != null && security.kind().isRepo() && !party.equals(security.issuer())) {
            deal = deal.with(Names.squeeze(party), placement.principal().yuan());
        }
        if (repo.statesCollateral()) {
            deal = deal.securedBy(
                    List.of(Collateral.stated(repo.collateralKind(), repo.collateralValue(), null, date)));
        }
        if (!deal.equals(Deal.UNKNOWN)) {
            books.deal(security.security(), deal);
        }
    }

    /** A repo's fees raise its cost above what is lent, or bring it below what is borrowed. */
    private static Money feesInCost(RunningPlacement placement, SecurityKind kind) {
        Money cost = placement.of().line().figures().cost();
        Money stated = cost.signum() > 0 ? cost : placement.of().amount().abs();
        return kind.isRepo() ? kind.signed(stated.minus(placement.principal())).atLeastZero() : Money.ZERO;
    }

    void take(OpenContract contract) {
        Source source = file.atRow(contract.line().row());
        if (tookAsRights(contract, source)) {
            return;
        }
        SecurityKind kind = SecurityKind.valueOf(contract.kind().name());
        OwnCodes.ofOption(contract.line())
                .filter(code -> kind != SecurityKind.STOCK_OPTION)
                .ifPresent(
                        code -> books.note("option-not-known", code, say("valuation.takeover.option-not-known", code)));
        Security security = master.find(contract.security(), () -> outline(contract, kind, source));
        ValuationTerms.Pricing pricing = Quoter.pricing(terms, security).orElse(null);
        if (security.kind().isFuture() != kind.isFuture()
                || security.kind().isBoughtForAPremium() != kind.isBoughtForAPremium()) {
            master.mismatch(security, contract.line(), source);
        } else if (pricing == null) {
            carry(contract, source);
        } else {
            BigDecimal units = contract.quantity()
                    .multiply(requireNonNull(security.details().multiplier()));
            Money worth = contract.isShort() ? contract.marked().negate() : contract.marked();
            Price price = new Price(
                    date,
                    security.security(),
                    pricing.use().get(0),
                    Decimals.canonical(TakenPositions.implied(worth, units)),
                    Figures.YUAN,
                    source);
            requireTablesPrice(contract, security, price);
            books.open(
                    security,
                    contract.isShort(),
                    contract.quantity(),
                    contract.cost(),
                    contract.marked(),
                    Quote.of(price, null, pricing.clause()),
                    source);
        }
    }

    /** Rights need their share and their price, which only the security master has. */
    private boolean tookAsRights(OpenContract contract, Source source) {
        BigDecimal quantity = contract.line().figures().quantity();
        Security rights = contract.codesAsRights().stream()
                .flatMap(code -> master.known.find(code).stream())
                .filter(security -> security.kind() == SecurityKind.RIGHTS && !books.holds(security.security()))
                .findFirst()
                .orElse(null);
        ValuationTerms.Pricing pricing =
                rights == null ? null : Quoter.pricing(terms, rights).orElse(null);
        if (rights == null || pricing == null || quantity == null || quantity.signum() <= 0) {
            if (contract.line().mentions("配股")) {
                books.note(
                        "rights-not-known",
                        contract.security(),
                        say("valuation.takeover.rights", contract.line().name()));
            }
            return false;
        }
        Price price = new Price(
                date,
                rights.security(),
                pricing.use().get(0),
                Decimals.canonical(TakenPositions.implied(contract.marked(), quantity)),
                Figures.YUAN,
                source);
        books.hold(
                Holding.of(rights, quantity, contract.cost(), Money.ZERO, Quote.of(price, null, pricing.clause())),
                source);
        return true;
    }

    /** With a wrong multiplier the opening would add up, and the next settlement price would make the NAV jump. */
    private void requireTablesPrice(OpenContract contract, Security security, Price price) {
        Figures figures = contract.line().figures();
        BigDecimal printed = figures.price();
        if (printed != null
                && !security.kind().isAtStatedValue()
                && figures.currency().equals(Figures.YUAN)
                && !Decimals.within(printed.abs().movePointLeft(2), printed.abs(), price.value())) {
            master.faults.add(price.source()
                    .fault(
                            "security-mismatch",
                            "市值",
                            say(
                                    "valuation.takeover.multiplier",
                                    security.details().multiplier(),
                                    security.security(),
                                    price.value().toPlainString(),
                                    printed.toPlainString())));
        }
    }

    /** A future is carried with its offset, so that it adds nothing to net assets and is still warned of. */
    private void carry(OpenContract contract, Source source) {
        Identified line = contract.lines().get(0);
        books.carry(line.line(), line.ref(), line.name(), contract.marked(), source);
        if (contract.kind().isFuture()) {
            books.carry(
                    line.line(),
                    line.ref() + "OFFSET",
                    line.name() + "/冲抵",
                    contract.marked().negate(),
                    source);
        }
    }

    private static Security outline(RunningPlacement placement, SecurityKind kind, Source source) {
        RunningPlacement.Terms terms = requireNonNull(placement.terms());
        String code = placement.security();
        return new Security(
                code,
                placement.of().name(),
                kind,
                market(code),
                Figures.YUAN,
                placement.counterparty(),
                null,
                terms.ratePct(),
                null,
                terms.dayBasis(),
                terms.start(),
                terms.maturity(),
                null,
                null,
                null,
                null,
                new SecurityDetails(null, null, null, null, null, null, null, true, null, repoTerms(placement), null),
                source);
    }

    /** Absent for a plain pledged repo, and for what is no repo. */
    private static @Nullable RepoTerms repoTerms(RunningPlacement placement) {
        RepoDetails repo = placement.repo();
        return repo.outright() || repo.rolledOver() || placement.of().name().contains("买断")
                ? new RepoTerms(null, repo.outright(), repo.rolledOver())
                : null;
    }

    private static Security outline(OpenContract contract, SecurityKind kind, Source source) {
        OpenContract.Option option = contract.option();
        SecurityDetails details = new SecurityDetails(
                option == null ? null : option.underlying(),
                contract.multiplier(),
                contract.marginPct() == null ? null : Decimals.canonical(contract.marginPct()),
                option == null
                        ? null
                        : option.isCall() ? SecurityDetails.OptionType.CALL : SecurityDetails.OptionType.PUT,
                option == null ? null : Decimals.canonical(option.strike()),
                null,
                null,
                true,
                null);
        String code = contract.security();
        return new Security(
                code,
                contract.line().name(),
                kind,
                market(code),
                Figures.YUAN,
                contract.counterparty(),
                null,
                null,
                null,
                null,
                null,
                contract.maturity(),
                null,
                null,
                null,
                null,
                details,
                source);
    }

    private static String market(String code) {
        return code.contains(".") ? SecurityCodes.market(code) : "OTC";
    }
}
