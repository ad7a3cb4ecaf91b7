package io.tuoguan.core.takeover;

import static io.tuoguan.core.message.Messages.say;
import static java.math.RoundingMode.HALF_UP;
import static java.util.Objects.requireNonNull;

import io.tuoguan.core.Decimals;
import io.tuoguan.core.Money;
import io.tuoguan.core.calendar.CalendarId;
import io.tuoguan.core.table.Figures;
import io.tuoguan.core.takeover.Assumption.Reason;
import io.tuoguan.core.takeover.ContractNames.Listed;
import io.tuoguan.core.takeover.OpenContract.Kind;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Brings the lines under 3102 together as contracts. One contract may stand on three: its initial value, an offset of
 * that, and its gain.
 */
final class ContractPlanner {

    private static final String GAIN = "估值增值|公允价值";
    private static final String OFFSET = "冲抵|冲销";
    private static final String SHORT = "卖方|空头|卖出|义务方";

    final List<OpenContract> contracts = new ArrayList<>();

    /**
     * A future adds nothing to net assets, since its gain is paid daily. What these lines add up to is still to be
     * paid.
     */
    final List<Identified> ofFutures = new ArrayList<>();

    private final Worksheet sheet;
    private final Set<String> codes = new HashSet<>();

    /** A listed contract's lines, the one with its quantity first. */
    private record Found(Listed listed, List<Identified> lines) {

        Identified main() {
            return lines.get(0);
        }

        boolean isShort() {
            Figures figures = main().line().figures();
            return figures.cost().signum() < 0
                    || figures.value().signum() < 0
                    || requireNonNull(figures.quantity()).signum() < 0
                    || main().line().mentions(SHORT);
        }

        BigDecimal quantity() {
            return requireNonNull(main().line().figures().quantity()).abs();
        }

        Money signed(Money amount) {
            return isShort() ? amount.abs().negate() : amount.abs();
        }

        Money marked() {
            BigDecimal price = main().line().figures().price();
            if (!listed.kind().isFuture()) {
                return Money.sum(lines, Identified::amount);
            }
            return price != null && listed.multiplier() != null
                    ? signed(Money.round(quantity().multiply(price).multiply(listed.multiplier())))
                    : signed(main().amount()).plus(Money.sum(lines.subList(1, lines.size()), Identified::amount));
        }
    }

    ContractPlanner(List<Identified> lines, Money marginInUse, Worksheet sheet) {
        this.sheet = sheet;
        List<Found> listed = new ArrayList<>();
        List<Identified> rest = new ArrayList<>();
        lines.forEach(line -> (line.line().mentions(GAIN) ? Optional.<Listed>empty() : asListed(line))
                .ifPresentOrElse(
                        name -> listed.add(new Found(name, new ArrayList<>(List.of(line)))), () -> rest.add(line)));
        Map<String, List<Identified>> withDealers = new LinkedHashMap<>();
        for (Identified line : rest) {
            Optional<Found> owner = owner(line, listed);
            boolean ofFuture = owner.map(found -> found.listed.kind().isFuture())
                    .orElseGet(() -> line.line().mentions("期货") && !line.line().mentions("场外|互换|期权"));
            if (owner.isPresent() && (!ofFuture || line.line().mentions(GAIN))) {
                owner.get().lines.add(line);
            }
            if (ofFuture) {
                ofFutures.add(line);
            } else if (owner.isEmpty()) {
                String symbol = line.balance().symbol();
                withDealers
                        .computeIfAbsent(
                                kind(line) + " "
                                        + (symbol.isEmpty()
                                                ? ""
                                                : symbol + line.line().name()),
                                first -> new ArrayList<>())
                        .add(line);
            }
        }
        List<Found> futures =
                listed.stream().filter(found -> found.listed.kind().isFuture()).toList();
        futures.forEach(found -> ofFutures.add(found.main()));
        Money notional = Money.sum(futures, found -> found.marked().abs());
        Optional<BigDecimal> marginPct = Optional.of(marginInUse)
                .filter(margin -> margin.signum() > 0 && margin.compareTo(notional) < 0)
                .map(margin -> Decimals.percent(margin.yuan(), notional.yuan(), 6));
        listed.forEach(
                found -> contracts.add(listed(found, found.listed.kind().isFuture() ? marginPct : Optional.empty())));
        withDealers(List.copyOf(withDealers.values()));
        if (futures.isEmpty() && !ofFutures.isEmpty()) {
            Identified first = ofFutures.get(0);
            sheet.add(sheet.id(first.line()), first.name(), List.of())
                    .orAssumed(DetailColumn.QUANTITY, "", Reason.NO_CONTRACTS_SHOWN);
        }
    }

    /** Our own table says which lines are listed contracts, so one that the master knows needs no telling name. */
    private Optional<Listed> asListed(Identified line) {
        Optional<String> own = OwnCodes.ofContract(line.line());
        Optional<Listed> named = ContractNames.read(line, sheet.date);
        if (own.isEmpty() || line.line().figures().quantity() == null) {
            return named;
        }
        Kind kind = OwnCodes.ofOption(line.line()).isPresent() ? Kind.STOCK_OPTION : Kind.COMMODITY_FUTURE;
        List<String> codes = Stream.concat(own.stream(), named.stream().flatMap(name -> name.codes().stream()))
                .toList();
        return named.map(name -> new Listed(name.kind(), codes, name.multiplier(), name.expiry(), name.option()))
                .or(() -> own.filter(sheet.known.isInMaster())
                        .map(code -> new Listed(kind, codes, null, sheet.date, null)));
    }

    /** A long and a short position in one contract have the same symbol. */
    private static Optional<Found> owner(Identified line, List<Found> listed) {
        String symbol = line.balance().symbol();
        List<Found> same = listed.stream()
                .filter(found -> !line.line().mentions("场外|互换")
                        && (symbol.isEmpty() || found.main().balance().symbol().equals(symbol))
                        && (!symbol.matches("\\d{0,6}")
                                || found.main().line().name().equals(line.line().name())))
                .toList();
        return same.stream()
                .filter(found -> found.isShort() == line.line().mentions(SHORT))
                .findFirst()
                .or(() -> same.stream().findFirst());
    }

    private OpenContract listed(Found found, Optional<BigDecimal> usualMarginPct) {
        Listed listed = found.listed;
        Identified main = found.main();
        LineParticulars row =
                sheet.about(main.line(), main.line().name()).of(main.line().value());
        String security = row.given(DetailColumn.SECURITY)
                .or(() ->
                        listed.codes().stream().filter(sheet.known.isInMaster()).findFirst())
                .orElse(listed.codes().get(0));
        row.cells.put(DetailColumn.SECURITY, security);
        Money marked = found.marked();
        BigDecimal multiplier = row.number(DetailColumn.MULTIPLIER)
                .or(() -> Optional.ofNullable(listed.multiplier()))
                .or(() -> Optional.ofNullable(main.line().figures().price())
                        .map(price -> marked.yuan()
                                .divide(price.multiply(found.quantity()), 0, HALF_UP)
                                .abs())
                        .filter(whole -> whole.signum() > 0))
                .orElse(BigDecimal.ONE);
        row.cells.put(DetailColumn.MULTIPLIER, Decimals.plain(multiplier));
        boolean known = sheet.known.isInMaster().test(security);
        LocalDate maturity = known
                ? row.given(DetailColumn.DUE_DATE).map(LocalDate::parse).orElse(null)
                : row.dueDate(sheet.openDayFrom(CalendarId.EXCHANGE, listed.expiry()), Reason.USUAL_EXPIRY);
        Optional<BigDecimal> marginPct = known || usualMarginPct.isEmpty()
                ? row.number(DetailColumn.MARGIN_PCT)
                : Optional.of(row.number(DetailColumn.MARGIN_PCT, usualMarginPct.get(), Reason.MARGIN_FROM_TABLE));
        Money cost = main.line().figures().cost();
        return new OpenContract(
                found.lines,
                listed.kind(),
                security,
                found.isShort(),
                found.quantity(),
                multiplier,
                cost.isZero() ? marked : found.signed(cost),
                marked,
                maturity,
                marginPct.orElse(null),
                listed.option(),
                null);
    }

    /** Some producers offset all their contracts' initial values on one line, which is then no contract of its own. */
    private void withDealers(List<List<Identified>> groups) {
        for (Kind kind : List.of(Kind.SWAP, Kind.OTHER_DERIVATIVE)) {
            List<List<Identified>> ofKind =
                    groups.stream().filter(group -> kind(group.get(0)) == kind).toList();
            List<List<Identified>> offsets = ofKind.stream()
                    .filter(group -> group.stream().allMatch(line -> line.line().mentions(OFFSET)))
                    .toList();
            boolean offsetAsOne = offsets.size() == 1
                    && Money.sum(ofKind, ContractPlanner::cost).isZero();
            for (List<Identified> group : ofKind) {
                Money offset = offsetAsOne ? cost(group) : Money.ZERO;
                Money value = Money.sum(group, Identified::amount).minus(offset);
                if (!value.isZero() || !(offsetAsOne && offsets.contains(group))) {
                    contracts.add(withDealer(group, kind, cost(group).minus(offset), value));
                }
            }
        }
    }

    /** It is held as one, whose price is its whole fair value. */
    private OpenContract withDealer(List<Identified> lines, Kind kind, Money cost, Money value) {
        Identified first = lines.get(0);
        LineParticulars row = sheet.about(first.line(), first.line().name()).of(value);
        String symbol = first.balance().symbol().toUpperCase(Locale.ROOT).replaceFirst("[ .]OTC$", "");
        String security = row.given(DetailColumn.SECURITY)
                .or(() -> OwnCodes.ofContract(first.line())
                        .filter(code -> first.line().figures().quantity() == null && !codes.contains(code)))
                .orElseGet(() -> Stream.of(symbol, first.ref().toUpperCase(Locale.ROOT))
                        .filter(code -> code.matches("[0-9A-Z_-]{7,}") || !code.equals(symbol))
                        .map(code -> code + ".OTC")
                        .filter(code -> !codes.contains(code))
                        .findFirst()
                        .orElse(first.ref() + ".OTC"));
        row.require(codes.add(security), DetailColumn.SECURITY, say("core.takeover.code-taken"));
        row.cells.put(DetailColumn.SECURITY, security);
        row.remark = say("core.takeover.keeps-value");
        boolean known = sheet.known.isInMaster().test(security);
        LocalDate maturity = row.given(DetailColumn.DUE_DATE).isEmpty() || known
                ? null
                : row.dueDate(sheet.date.plusDays(1), Reason.NOT_CONFIRMED);
        return new OpenContract(
                lines,
                kind,
                security,
                false,
                BigDecimal.ONE,
                BigDecimal.ONE,
                cost,
                value,
                maturity,
                null,
                null,
                row.given(DetailColumn.COUNTERPARTY).orElse(null));
    }

    /** A gain line may repeat its gain in the cost column. */
    private static Money cost(List<Identified> lines) {
        return Money.sum(
                lines,
                line -> line.line().mentions(GAIN)
                        ? Money.ZERO
                        : line.line().figures().cost());
    }

    private static Kind kind(Identified line) {
        return line.line().mentions("互换|(?i)swap") ? Kind.SWAP : Kind.OTHER_DERIVATIVE;
    }
}
