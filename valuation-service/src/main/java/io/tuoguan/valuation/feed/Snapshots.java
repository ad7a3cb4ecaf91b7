package io.tuoguan.valuation.feed;

import static java.util.Objects.requireNonNullElse;

import io.tuoguan.contract.model.FundFiguresJson;
import io.tuoguan.contract.model.ItemJson;
import io.tuoguan.contract.model.ItemJson.KindEnum;
import io.tuoguan.contract.model.SnapshotJson;
import io.tuoguan.core.Money;
import io.tuoguan.core.Names;
import io.tuoguan.valuation.domain.close.FundFigures;
import io.tuoguan.valuation.domain.close.Valuation;
import io.tuoguan.valuation.domain.input.Market;
import io.tuoguan.valuation.domain.input.Security;
import io.tuoguan.valuation.domain.input.SecurityKind;
import io.tuoguan.valuation.domain.input.Trade;
import io.tuoguan.valuation.domain.ledger.Account;
import io.tuoguan.valuation.domain.ledger.Head;
import io.tuoguan.valuation.domain.report.AccountNames;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A closed day as compliance needs it: every yuan of net assets in one position, and the day's trades. */
final class Snapshots {

    private Snapshots() {}

    /** {@code previous} is absent on the opening day. */
    static SnapshotJson of(
            Valuation day, @Nullable Valuation previous, List<Trade> trades, Market market, AccountNames names) {
        Set<Account> ofHoldings = day.holdings().stream()
                .flatMap(holding -> holding.accounts().all().stream())
                .collect(Collectors.toSet());
        // A carried derivative stands as notional, its offset and its gain, which mean something only together.
        Map<Account, Money> balances = new TreeMap<>();
        day.balances().stream()
                .filter(balance -> balance.account().isInNetAssets() && !ofHoldings.contains(balance.account()))
                .forEach(balance -> balances.merge(
                        isDerivative(balance.account())
                                ? new Account(balance.account().fourDigits(), "")
                                : balance.account(),
                        balance.amount(),
                        Money::plus));
        Stream<ItemJson> holdings = day.holdings().stream().map(holding -> describe(market.security(holding.security()))
                .quantity(holding.quantity())
                .nextReset(market.coupons(market.security(holding.security()), day.date())
                        .filter(coupons -> !coupons.resets().isEmpty())
                        .flatMap(coupons -> coupons.datesAfter(day.date()).findFirst())
                        .orElse(null))
                .value(holding.kind().signed(holding.value()).yuan()));
        FundFigures figures = day.figures();
        Stream<ItemJson> others =
                balances.entrySet().stream().map(balance -> balance(balance.getKey(), balance.getValue(), names));
        return new SnapshotJson()
                .version(1)
                .previousDate(previous == null ? null : previous.date())
                .previousNetAssets(
                        previous == null ? null : previous.netAssets().yuan())
                .netAssets(day.netAssets().yuan())
                .figures(new FundFiguresJson()
                        .topTenHoldersPct(figures.topTenPct())
                        .deviationPct(figures.deviationPct())
                        .previousDeviationPct(figures.previousDeviationPct())
                        .largeRedemption(figures.largeRedemption() ? Boolean.TRUE : null)
                        .redeemedIn3DaysPct(figures.redeemedIn(3))
                        .redeemedIn5DaysPct(figures.redeemedIn(5)))
                .positions(Stream.concat(holdings, others).toList())
                .trades(trades.stream().map(trade -> trade(trade, market)).toList());
    }

    /** A fund type that compliance has no word for is left out, so that it is unknown there and not a silent "no". */
    static ItemJson describe(Security security) {
        return new ItemJson()
                .security(security.security())
                .name(security.name())
                .kind(KindEnum.valueOf(security.kind().name()))
                .market(security.market())
                .issuer(security.issuer())
                .rating(security.rating())
                .start(security.interestStart())
                .maturity(security.maturity())
                .fundType(
                        security.fundType() == null
                                ? null
                                : Names.parse(ItemJson.FundTypeEnum.class, security.fundType())
                                        .orElse(null))
                .listing(
                        security.kind() == SecurityKind.FUND
                                ? ItemJson.ListingEnum.valueOf(
                                        requireNonNullElse(security.listing(), Security.Listing.UNLISTED)
                                                .name())
                                : null);
    }

    private static ItemJson trade(Trade trade, Market market) {
        return describe(market.security(trade.security()))
                .ref(trade.ref())
                .side(
                        market.security(trade.security()).kind().isOpenedBy(trade.side())
                                ? ItemJson.SideEnum.BUY
                                : ItemJson.SideEnum.SELL)
                .quantity(trade.quantity())
                .value(trade.amount().yuan())
                .counterparty(trade.counterparty())
                .settlementMethod(trade.settlementMethod());
    }

    private static ItemJson balance(Account account, Money amount, AccountNames names) {
        KindEnum kind = kind(account, amount);
        boolean owed = kind == KindEnum.PAYABLE || kind == KindEnum.REPO || kind == KindEnum.BORROWING;
        String name = names.full(account);
        return new ItemJson()
                // Without a colon, so that it can be the subject of a fact.
                .security(account.id().replace(':', '.').toUpperCase(Locale.ROOT))
                .name(name.substring(0, Math.min(200, name.length())))
                .kind(kind)
                .restricted(kind == KindEnum.STOCK ? Boolean.TRUE : null)
                .value((owed ? amount.negate() : amount).yuan());
    }

    /** For a carried account, as far as its four digits tell. A stock is carried only when it is locked up. */
    private static KindEnum kind(Account account, Money amount) {
        if (isDerivative(account)) {
            return KindEnum.OTHER_DERIVATIVE;
        }
        if (account.fourDigits().equals("1002")) {
            return account.isCarried() || account.equals(Head.TIME_DEPOSITS.account())
                    ? KindEnum.TIME_DEPOSIT
                    : account.equals(Head.CASH.account()) ? KindEnum.CASH : KindEnum.RECEIVABLE;
        }
        return switch (account.fourDigits()) {
            case "1021" -> KindEnum.SETTLEMENT_RESERVE;
            case "1031" -> KindEnum.MARGIN_DEPOSIT;
            case "1102" -> KindEnum.STOCK;
            case "1103", "1112" -> KindEnum.BOND;
            case "1104", "1113" -> KindEnum.ABS;
            case "1105" -> KindEnum.FUND;
            case "1106" -> KindEnum.WARRANT;
            case "1107" -> KindEnum.COMMODITY;
            case "1202" -> KindEnum.REVERSE_REPO;
            case "2001" -> KindEnum.BORROWING;
            case "2202" -> KindEnum.REPO;
            default ->
                account.code().startsWith("2") || (account.code().startsWith("3") && amount.signum() < 0)
                        ? KindEnum.PAYABLE
                        : KindEnum.RECEIVABLE;
        };
    }

    private static boolean isDerivative(Account account) {
        return account.code().startsWith("31") || account.code().startsWith("32");
    }
}
