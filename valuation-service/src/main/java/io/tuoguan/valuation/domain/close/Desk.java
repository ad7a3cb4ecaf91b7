package io.tuoguan.valuation.domain.close;

import io.tuoguan.core.Fault;
import io.tuoguan.core.Note;
import io.tuoguan.core.terms.Terms;
import io.tuoguan.core.terms.TermsHistory;
import io.tuoguan.valuation.domain.fund.Fund;
import io.tuoguan.valuation.domain.input.Market;
import io.tuoguan.valuation.domain.input.Security;
import io.tuoguan.valuation.domain.input.Source;
import io.tuoguan.valuation.domain.ledger.Journal;
import io.tuoguan.valuation.domain.ledger.SecurityAccounts;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** What the steps of one close share. */
final class Desk {

    final Fund fund;
    final TermsHistory history;
    final Terms terms;
    final Valuation previous;
    final LocalDate date;
    final Market market;
    final Journal journal;
    final List<Unsettled> unsettled;
    final List<FeeDue> feesDue = new ArrayList<>();
    final List<Fault> faults = new ArrayList<>();
    final Set<Note> notes = new LinkedHashSet<>();
    /** Every security held at some time since the previous close, with the row that answers for it. */
    final SortedMap<String, Source> touched = new TreeMap<>();

    Desk(Fund fund, TermsHistory history, Valuation previous, LocalDate date, Market market) {
        this.fund = fund;
        this.history = history;
        this.terms = history.on(date);
        this.previous = previous;
        this.date = date;
        // A price that was taken over from a 估值表 is kept nowhere but in the previous valuation.
        this.market = market.orElse(
                previous.holdings().stream()
                        .flatMap(holding -> holding.quote().priceOf(holding.security()))
                        .toList(),
                previous.holdings().stream()
                        .flatMap(holding -> holding.quote().fxRate())
                        .toList());
        this.journal = new Journal(date, previous.balances());
        this.unsettled = new ArrayList<>(previous.unsettled());
        previous.holdings()
                .forEach(holding -> touched.put(
                        holding.security(), market.security(holding.security()).source()));
    }

    /** The calendar days after the previous close, through the day being closed. */
    List<LocalDate> days() {
        return previous.date().plusDays(1).datesUntil(date.plusDays(1)).toList();
    }

    List<Security> securities() {
        return touched.keySet().stream().map(market::security).toList();
    }

    BigDecimal held(Security security) {
        return journal.quantity(SecurityAccounts.of(security).cost());
    }
}
