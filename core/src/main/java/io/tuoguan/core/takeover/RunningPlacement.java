package io.tuoguan.core.takeover;

import static io.tuoguan.core.message.Messages.say;
import static java.math.RoundingMode.HALF_UP;

import io.tuoguan.core.Apportionment;
import io.tuoguan.core.Decimals;
import io.tuoguan.core.Money;
import io.tuoguan.core.calendar.CalendarId;
import io.tuoguan.core.table.SecurityCodes;
import io.tuoguan.core.table.TableBalance.Role;
import io.tuoguan.core.takeover.Assumption.Reason;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A repo, a time deposit or a loan that is running on the table's day. Its amounts are positive, whoever owes them.
 *
 * @param interest what has accrued, with any fee that the table keeps in its cost
 * @param terms absent where the security master has them
 */
public record RunningPlacement(
        Identified of,
        String security,
        Money principal,
        Money interest,
        @Nullable Terms terms,
        @Nullable String counterparty,
        RepoDetails repo) {

    /** One of which no more is known. */
    public RunningPlacement(
            Identified of,
            String security,
            Money principal,
            Money interest,
            @Nullable Terms terms,
            @Nullable String counterparty) {
        this(of, security, principal, interest, terms, counterparty, RepoDetails.NONE);
    }

    /** It earns from {@code start} to the day before {@code maturity}. */
    public record Terms(BigDecimal ratePct, int dayBasis, LocalDate start, LocalDate maturity) {}

    /** Only a yardstick for how long interest took to accrue. Nothing earns it. */
    private static final BigDecimal TYPICAL_PCT = new BigDecimal("1.8");

    private static final BigDecimal HIGHEST_REPO_PCT = BigDecimal.valueOf(5);
    private static final int LONGEST_DAYS = 3650;
    private static final List<Period> REPO_TERMS =
            Stream.of(1, 7, 14, 21, 28, 91, 182, 365).map(Period::ofDays).toList();
    private static final List<Period> DEPOSIT_TERMS =
            Stream.of(3, 6, 12, 24, 36, 60).map(Period::ofMonths).toList();
    private static final Pattern DAYS = Pattern.compile("(?:GC|R-?|\\b204)(\\d{3})(?!\\d)|(?<!\\d)(\\d{1,3})天");
    private static final Pattern MONTHS = Pattern.compile("(?<![\\d年])(\\d{1,2})个月|(?<!\\d)(\\d)年");

    /** From all the lines of one role. {@code principals} is not empty, and the others are interest and fees. */
    static List<RunningPlacement> plan(List<Identified> principals, List<Identified> others, Worksheet sheet) {
        Map<String, Money> interest = new HashMap<>();
        Map<String, Money> fees = new HashMap<>();
        for (Identified other : others) {
            SortedMap<String, Money> bases = new TreeMap<>();
            owners(other, principals).forEach(owner -> bases.put(owner.ref(), shown(owner)));
            Apportionment.split(shown(other), bases)
                    .forEach((ref, part) ->
                            (other.balance().isInterest() ? interest : fees).merge(ref, part, Money::plus));
        }
        return principals.stream()
                .map(each -> plan(
                        each,
                        interest.getOrDefault(each.ref(), Money.ZERO),
                        fees.getOrDefault(each.ref(), Money.ZERO),
                        sheet))
                .toList();
    }

    static boolean isPrincipal(Identified line) {
        return !line.balance().isInterest()
                && !line.line().mentions("费用|交易费")
                && shown(line).signum() > 0;
    }

    private static Money shown(Identified line) {
        return line.role() == Role.REPO || line.role() == Role.LOAN
                ? line.amount().negate()
                : line.amount();
    }

    /** Interest that names no placement is shared among those that it may belong to. */
    private static List<Identified> owners(Identified interest, List<Identified> principals) {
        String symbol = interest.balance().symbol();
        String key = OwnCodes.keyOfPlacement(interest.line());
        return Stream.<Predicate<Identified>>of(
                        each -> !key.isEmpty()
                                && OwnCodes.keyOfPlacement(each.line()).equals(key),
                        each -> !symbol.isEmpty() && each.balance().symbol().equals(symbol),
                        each -> each.line().name().equals(interest.line().name()),
                        each -> each.balance()
                                .market()
                                .equals(interest.balance().market()))
                .reduce(
                        principals,
                        (left, fits) -> left.stream().anyMatch(fits)
                                ? left.stream().filter(fits).toList()
                                : left,
                        (first, second) -> second);
    }

    private static RunningPlacement plan(Identified line, Money accrued, Money fees, Worksheet sheet) {
        LineParticulars row =
                sheet.about(line.line(), line.name()).of(line.line().value());
        Money principal = row.number(DetailColumn.QUANTITY).map(Money::round).orElseGet(() -> principal(line));
        row.require(
                isNear(principal.yuan(), shown(line), 10),
                DetailColumn.QUANTITY,
                say("core.takeover.principal-differs", shown(line)));
        Money interest = shown(line).plus(accrued).plus(fees).minus(principal);
        Optional<String> given = row.given(DetailColumn.SECURITY);
        String party = row.given(DetailColumn.COUNTERPARTY).orElse(null);
        // Where the details give other terms than the master's, the master's code cannot stand for them.
        String own = OwnCodes.ofPlacement(line.line())
                .filter(sheet.known.isInMaster().negate())
                .orElse(line.ref() + "." + market(line));
        Optional<String> inMaster = (given.isPresent() ? given.stream() : codes(line))
                .filter(sheet.known.isInMaster())
                .findFirst();
        if (inMaster.isPresent()
                && !row.isConfirmed(DetailColumn.DUE_DATE)
                && !row.isConfirmed(DetailColumn.RATE_PCT)) {
            row.given(DetailColumn.DAY_BASIS);
            row.cells.put(DetailColumn.SECURITY, inMaster.get());
            return new RunningPlacement(
                    line, inMaster.get(), principal, interest, null, party, RepoDetails.of(line, row, true));
        }
        row.require(given.isEmpty() || inMaster.isEmpty(), DetailColumn.SECURITY, say("core.takeover.terms-twice"));
        // Some producers show the interest as the difference between a line's value and its cost.
        Money inside = line.line().value().minus(line.line().figures().cost());
        Money earned = (line.line().figures().cost().isZero() ? accrued : accrued.plus(inside)).atLeastZero();
        return new RunningPlacement(
                line,
                given.orElse(own),
                principal,
                interest,
                terms(line, principal, earned, row, sheet),
                party,
                RepoDetails.of(line, row, false));
    }

    /** Those that the security master may have it under. */
    private static Stream<String> codes(Identified line) {
        return Stream.concat(
                OwnCodes.spellingsOfPlacement(line.line()),
                line.balance().symbol().isEmpty()
                        ? Stream.empty()
                        : Stream.of(SecurityCodes.bare(line.balance().security()) + "." + market(line)));
    }

    /** A quantity may count yuan, 100 yuan or 1,000 yuan. It tells the principal from a cost that includes fees. */
    private static Money principal(Identified line) {
        Money cost = line.line().figures().cost();
        Money stated = cost.signum() > 0 && isNear(cost.yuan(), shown(line), 10) ? cost : shown(line);
        return Stream.ofNullable(line.line().figures().quantity())
                .flatMap(quantity -> Stream.of(0, 2, 3).map(quantity.abs()::movePointRight))
                .filter(yuan -> isNear(yuan, stated, 1000))
                .map(Money::round)
                .findFirst()
                .orElse(stated);
    }

    private static boolean isNear(BigDecimal yuan, Money amount, int oneIn) {
        return Decimals.within(amount.yuan().divide(BigDecimal.valueOf(oneIn), 2, HALF_UP), yuan, amount.yuan());
    }

    private static String market(Identified line) {
        String named = OwnCodes.ofPlacement(line.line())
                .map(SecurityCodes::market)
                .orElse(line.balance().market());
        if (line.role() == Role.TIME_DEPOSIT || line.role() == Role.LOAN) {
            return "OTC";
        }
        String symbol = line.balance().symbol();
        return !named.isEmpty() ? named : symbol.startsWith("204") ? "SH" : symbol.startsWith("1318") ? "SZ" : "IB";
    }

    private static Terms terms(Identified line, Money principal, Money accrued, LineParticulars row, Worksheet sheet) {
        boolean repo = line.role() == Role.REPO || line.role() == Role.REVERSE_REPO;
        int basis = row.number(DetailColumn.DAY_BASIS).map(BigDecimal::intValue).orElse(repo ? 365 : 360);
        row.cells.put(DetailColumn.DAY_BASIS, String.valueOf(basis));
        // The rate in percent that the interest would mean if it were one day's.
        BigDecimal pctDays = accrued.yuan()
                .multiply(BigDecimal.valueOf(100L * basis))
                .divide(principal.yuan().max(BigDecimal.ONE), 12, HALF_UP);
        Optional<BigDecimal> rate = row.number(DetailColumn.RATE_PCT).filter(pct -> pct.signum() > 0);
        LocalDate tomorrow = sheet.date.plusDays(1);
        Optional<LocalDate> givenStart = row.given(DetailColumn.INTEREST_START).map(LocalDate::parse);
        Optional<Long> certain = givenStart
                .map(start -> ChronoUnit.DAYS.between(start, tomorrow))
                .or(() -> rate.map(pct -> days(pctDays, pct)));

        Optional<Period> named = namedTerm(line);
        long atLeast = certain.orElseGet(() -> days(pctDays, repo ? HIGHEST_REPO_PCT : TYPICAL_PCT));
        List<Period> usual = repo ? REPO_TERMS : DEPOSIT_TERMS;
        Period term = named.orElseGet(() -> usual.stream()
                .filter(each -> days(each, tomorrow) >= atLeast)
                .findFirst()
                .orElse(usual.get(usual.size() - 1)));
        long run = certain.orElseGet(() -> Math.max(1, Math.min(days(term, tomorrow), days(pctDays, TYPICAL_PCT))));
        CalendarId calendar = market(line).matches("SH|SZ|BJ") ? CalendarId.EXCHANGE : CalendarId.INTERBANK;
        LocalDate maturity = row.dueDate(
                sheet.openDayFrom(
                        calendar,
                        tomorrow.minusDays(givenStart.isPresent() ? run : Math.max(1, run))
                                .plus(term)),
                named.isPresent() ? Reason.TERM_FROM_NAME : Reason.USUAL_TERM);
        LocalDate start =
                givenStart.orElse(run == 0 && maturity.equals(tomorrow) ? sheet.date : tomorrow.minusDays(run));
        row.require(start.isBefore(maturity), DetailColumn.INTEREST_START, say("core.takeover.before-due", maturity));
        BigDecimal ratePct = row.number(
                DetailColumn.RATE_PCT,
                pctDays.divide(BigDecimal.valueOf(Math.max(1, run)), 6, HALF_UP),
                accrued.isZero() ? Reason.NO_INTEREST_SHOWN : Reason.RATE_FROM_INTEREST);
        row.require(
                accrued.isZero() || rate.isEmpty() || givenStart.isPresent() || run < LONGEST_DAYS,
                DetailColumn.RATE_PCT,
                say("core.takeover.rate-too-low"));
        row.remark = givenStart.isPresent() ? "" : say("core.takeover.earns-from", start);
        return new Terms(ratePct, basis, start, maturity);
    }

    private static long days(BigDecimal pctDays, BigDecimal pct) {
        return pctDays.divide(pct, 0, HALF_UP)
                .min(BigDecimal.valueOf(LONGEST_DAYS))
                .longValue();
    }

    private static long days(Period term, LocalDate until) {
        return ChronoUnit.DAYS.between(until.minus(term), until);
    }

    /** As in GC007, R-001, 204014, 7天 or 3个月. */
    private static Optional<Period> namedTerm(Identified line) {
        String words = line.name() + " " + line.balance().symbol();
        Matcher days = DAYS.matcher(words);
        Matcher months = MONTHS.matcher(words);
        Period term = Period.ZERO;
        if (days.find()) {
            term = Period.ofDays(Integer.parseInt(days.group(days.group(1) == null ? 2 : 1)));
        } else if (months.find()) {
            term = months.group(1) == null
                    ? Period.ofYears(Integer.parseInt(months.group(2)))
                    : Period.ofMonths(Integer.parseInt(months.group(1)));
        } else if (words.contains("隔夜")) {
            term = Period.ofDays(1);
        }
        return Optional.of(term).filter(each -> !each.isZero());
    }
}
