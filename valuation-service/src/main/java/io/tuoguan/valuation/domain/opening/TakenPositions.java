package io.tuoguan.valuation.domain.opening;

import static java.math.RoundingMode.HALF_UP;

import io.tuoguan.core.Decimals;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Money;
import io.tuoguan.core.Names;
import io.tuoguan.core.table.Figures;
import io.tuoguan.core.table.SecurityCodes;
import io.tuoguan.core.table.TableLine;
import io.tuoguan.core.table.TablePosition;
import io.tuoguan.core.terms.PriceType;
import io.tuoguan.core.terms.Terms;
import io.tuoguan.core.terms.ValuationTerms;
import io.tuoguan.valuation.domain.close.Holding;
import io.tuoguan.valuation.domain.close.Quote;
import io.tuoguan.valuation.domain.close.Quoter;
import io.tuoguan.valuation.domain.input.FxRate;
import io.tuoguan.valuation.domain.input.Market;
import io.tuoguan.valuation.domain.input.Price;
import io.tuoguan.valuation.domain.input.Security;
import io.tuoguan.valuation.domain.input.SecurityKind;
import io.tuoguan.valuation.domain.input.Source;
import io.tuoguan.valuation.domain.ledger.SecurityAccounts;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Turns a 估值表's positions into holdings, with the securities, prices and rates that give exactly its values. */
final class TakenPositions {

    final List<Security> securities = new ArrayList<>();
    final List<Fault> faults = new ArrayList<>();

    private final LocalDate date;
    private final Terms terms;
    private final Market known;
    private final OpeningBooks books;
    private final Map<String, FxRate> rates = new HashMap<>();
    private final Set<String> seen = new HashSet<>();

    TakenPositions(LocalDate date, Terms terms, Market known, OpeningBooks books) {
        this.date = date;
        this.terms = terms;
        this.known = known;
        this.books = books;
    }

    void take(TablePosition position, Source source) {
        Security security = known.find(position.security()).orElseGet(() -> outline(position, source));
        ValuationTerms.Pricing pricing = Quoter.pricing(terms, security).orElse(null);
        if (pricing == null) {
            faults.add(Quoter.noMethod(security, source));
        } else if (!seen.add(security.security())
                || !SecurityAccounts.of(security)
                        .cost()
                        .fourDigits()
                        .equals(position.line().account())) {
            faults.add(source.fault(
                    "security-mismatch",
                    "科目代码",
                    "%s stands under %s, but is already known as a %s"
                            .formatted(security.security(), position.line().account(), Names.of(security.kind()))));
        } else if (position.value().signum() <= 0) {
            faults.add(source.fault("missing-price", "市值", security.security() + " is held but has no value"));
        } else if (terms.isMoneyFund() && security.kind().isBond()) {
            books.hold(
                    Holding.atCost(
                            security,
                            position.quantity(),
                            position.value(),
                            position.interest(),
                            date,
                            terms.valuation().method().clause(),
                            null),
                    source);
        } else {
            Quote quote = Quoter.staysAtPar(pricing)
                    ? Quote.atPar(date, pricing.clause())
                    : quote(position, security, pricing, source);
            books.hold(Holding.of(security, position.quantity(), position.cost(), position.interest(), quote), source);
        }
    }

    private Quote quote(TablePosition position, Security security, ValuationTerms.Pricing pricing, Source source) {
        PriceType type = pricing.use().get(0);
        Money value = type == PriceType.CLEAN_PRICE ? position.value() : position.fullValue();
        Figures figures = position.line().figures();
        BigDecimal stated = figures.price();
        BigDecimal statedRate = figures.rate();
        if (!figures.currency().equals(Figures.YUAN) && stated != null && statedRate != null) {
            FxRate rate = rates.computeIfAbsent(
                    figures.currency(), code -> new FxRate(date, code, Decimals.canonical(statedRate), source));
            if (Money.round(position.quantity().multiply(stated).multiply(rate.rate()))
                    .equals(value)) {
                return Quote.of(price(security, type, stated, figures.currency(), source), rate, pricing.clause());
            }
        }
        return Quote.of(
                price(security, type, implied(value, position.quantity()), Figures.YUAN, source),
                null,
                pricing.clause());
    }

    private Price price(Security security, PriceType type, BigDecimal value, String currency, Source source) {
        return new Price(date, security.security(), type, Decimals.canonical(value), currency, source);
    }

    /** The shortest price in yuan that gives the value to the fen. A printed Hong Kong price is too rounded to. */
    private static BigDecimal implied(Money value, BigDecimal quantity) {
        return IntStream.iterate(2, places -> places + 1)
                .mapToObj(places -> value.yuan().divide(quantity, places, HALF_UP))
                .filter(price -> Money.round(price.multiply(quantity)).equals(value))
                .findFirst()
                .orElseThrow();
    }

    private Security outline(TablePosition position, Source source) {
        TableLine line = position.line();
        String market = SecurityCodes.market(position.security());
        SecurityKind kind =
                switch (line.account()) {
                    case "1102" -> SecurityKind.STOCK;
                    case "1104" -> SecurityKind.ABS;
                    case "1105" -> SecurityKind.FUND;
                    default ->
                        line.mentions("转债")
                                ? SecurityKind.CONVERTIBLE_BOND
                                : line.mentions("存单")
                                        ? SecurityKind.NCD
                                        : line.mentions("国债") ? SecurityKind.GOVERNMENT_BOND : SecurityKind.BOND;
                };
        Security.Listing listing = null;
        String fundType = null;
        if (kind == SecurityKind.FUND) {
            listing = market.equals("OF")
                    ? Security.Listing.UNLISTED
                    : line.mentions("LOF")
                            ? Security.Listing.LOF
                            : line.mentions("封闭|定开") ? Security.Listing.CLOSED : Security.Listing.ETF;
            fundType = line.mentions("货币") && Decimals.same(position.value().yuan(), position.quantity())
                    ? Security.MONEY_FUND
                    : null;
        }
        String currency = market.equals("HK") ? "HKD" : line.figures().currency();
        Security security =
                Security.outline(position.security(), line.name(), kind, currency, fundType, listing, source);
        securities.add(security);
        return security;
    }
}
