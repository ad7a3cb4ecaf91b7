package io.tuoguan.valuation.domain.input;

import static java.util.Objects.requireNonNull;

import io.tuoguan.core.Decimals;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Money;
import io.tuoguan.core.terms.PriceType;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The securities, prices and rates that a fund can see. Where its own and the shared data meet, the shared wins. */
public final class Market {

    private final Map<String, Security> securities;
    private final Map<String, List<Price>> prices;
    private final List<FxRate> rates;

    public Market(List<Security> securities, List<Price> prices, List<FxRate> rates) {
        this.securities = securities.stream()
                .collect(Collectors.toMap(
                        Security::security,
                        Function.identity(),
                        (a, b) -> a.source().shared() ? a : b));
        this.prices = prices.stream().collect(Collectors.groupingBy(Price::security));
        this.rates = List.copyOf(rates);
    }

    /** With more prices and rates, which give way to the present ones on the same day. */
    public Market orElse(List<Price> morePrices, List<FxRate> moreRates) {
        return new Market(
                List.copyOf(securities.values()),
                Stream.concat(prices.values().stream().flatMap(List::stream), morePrices.stream())
                        .toList(),
                Stream.concat(rates.stream(), moreRates.stream()).toList());
    }

    public static Fault unknown(String security, Source source, String field) {
        return source.fault(
                "unknown-security",
                field,
                security + " is not in the security master; import it with the securities first");
    }

    public Optional<Security> find(String code) {
        return Optional.ofNullable(securities.get(code));
    }

    /** For a code that was checked when it came in. */
    public Security security(String code) {
        return requireNonNull(securities.get(code), code);
    }

    /** The newest price on or before {@code day}; of two on one day, the type that is listed first. */
    public Optional<Price> price(String security, List<PriceType> types, LocalDate day) {
        return prices.getOrDefault(security, List.of()).stream()
                .filter(price -> types.contains(price.type()) && !price.date().isAfter(day))
                .max(Comparator.comparing(Price::date)
                        .thenComparing(price -> price.source().shared())
                        .thenComparingInt(price -> -types.indexOf(price.type())));
    }

    /** With the resets that are known on {@code day}. */
    public Optional<Coupons> coupons(Security security, LocalDate day) {
        NavigableMap<LocalDate, BigDecimal> resets = new TreeMap<>();
        prices.getOrDefault(security.security(), List.of()).stream()
                .filter(price ->
                        price.type() == PriceType.COUPON_RATE && !price.date().isAfter(day))
                .forEach(price -> resets.put(price.date(), price.value()));
        return security.coupons(resets);
    }

    /** What a bond or a placement pays after a day, as far as is known on {@code today}. None if it has no maturity. */
    public List<CashFlow> flows(Security security, BigDecimal quantity, LocalDate after, LocalDate today) {
        LocalDate maturity = security.maturity();
        if (maturity == null || !maturity.isAfter(after)) {
            return List.of();
        }
        Money principal = security.placement()
                .map(terms -> security.kind().signed(Money.round(quantity).plus(terms.forDays(quantity, terms.days()))))
                .orElseGet(() -> Money.round(quantity.multiply(Decimals.HUNDRED)));
        SortedMap<LocalDate, Money> flows = new TreeMap<>(Map.of(maturity, principal));
        coupons(security, today).ifPresent(coupons -> coupons.datesAfter(after)
                .forEach(date -> flows.merge(date, coupons.paidOn(date, quantity), Money::plus)));
        return flows.entrySet().stream()
                .map(flow -> new CashFlow(flow.getKey(), flow.getValue()))
                .toList();
    }

    /** The newest rate on or before {@code day}. */
    public Optional<FxRate> rate(String currency, LocalDate day) {
        return rates.stream()
                .filter(rate -> rate.currency().equals(currency) && !rate.date().isAfter(day))
                .max(Comparator.comparing(FxRate::date)
                        .thenComparing(rate -> rate.source().shared()));
    }
}
