package io.tuoguan.valuation.domain.model;

import static io.tuoguan.core.message.Messages.say;
import static java.util.Objects.requireNonNullElse;

import io.tuoguan.core.Decimals;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.terms.Terms;
import io.tuoguan.core.terms.ValuationTerms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A decision about a day's valuation that one person proposes and another approves. It is stored as JSON, so its
 * components' names are a stored format.
 *
 * @param through the last day of a price or a suspension; for the others, the date
 * @param swingPct by which the NAVs are moved up or down (摆动定价)
 * @param securities that go to the side pocket
 * @param withdrawnFor the reason why it was taken back or sent back, and so can never be approved
 */
public record Adjustment(
        int number,
        Kind kind,
        LocalDate date,
        LocalDate through,
        String reason,
        List<Line> lines,
        @Nullable String security,
        @Nullable BigDecimal price,
        @Nullable Integer places,
        @Nullable BigDecimal swingPct,
        List<String> securities,
        String proposedBy,
        @Nullable String approvedBy,
        @Nullable String withdrawnBy,
        @Nullable String withdrawnFor) {

    /** A security's accounts and the holders' equity follow from their own inputs. */
    private static final String OPEN_TO_VOUCHERS =
            "(?!110[2-5]|1108\\.(0[12]|99):|111[23]\\.0[1-4]:|1202|2001|2202|3102|1002\\.0[4-6]|3003\\.0[34]|2232\\.02)"
                    + "[1236]\\d{3}\\.\\d\\d(:[^\\s:]{1,64})?";

    /** A voucher is what resolves a balance that a takeover could not identify, whichever account it came under. */
    private static final String CARRIED = "[123]\\d{3}\\.90:[0-9A-Za-z]{1,64}";

    private static final BigDecimal LARGEST = BigDecimal.TEN.pow(15);

    public enum Kind {
        VOUCHER,
        PRICE,
        SUSPENSION,
        NAV,
        SIDE_POCKET
    }

    /** Debit positive. */
    public record Line(String account, BigDecimal amount) {}

    public Adjustment {
        through = requireNonNullElse(through, date);
    }

    public Adjustment numbered(int given, String proposer, @Nullable String approver) {
        return decided(given, proposer, approver, null, null);
    }

    public Adjustment withdrawn(String by, String why) {
        return decided(number, proposedBy, null, by, why);
    }

    private Adjustment decided(
            int given, String proposer, @Nullable String approver, @Nullable String withdrawer, @Nullable String why) {
        return new Adjustment(
                given,
                kind,
                date,
                through,
                reason,
                lines,
                security,
                price,
                places,
                swingPct,
                securities,
                proposer,
                approver,
                withdrawer,
                why);
    }

    public boolean covers(LocalDate day) {
        return !day.isBefore(date) && !day.isAfter(through);
    }

    /** Refuses one that is incomplete, or that the terms do not provide for. */
    public void check(Terms terms, Market market) {
        ValuationTerms valuation = terms.valuation();
        require(
                !through.isBefore(date) && (through.equals(date) || kind == Kind.PRICE || kind == Kind.SUSPENSION),
                "through",
                say("valuation.adjustment.lasting"));
        boolean agreedPrice = kind == Kind.PRICE && valuation.override() != null;
        require(
                kind == Kind.VOUCHER || agreedPrice || !terms.isMoneyFund(),
                "kind",
                say("valuation.adjustment.money-fund"));
        Stream.concat(Stream.ofNullable(security), securities.stream())
                .forEach(code ->
                        require(market.find(code).isPresent(), "security", say("valuation.security.unknown", code)));
        require(
                !terms.isMoneyFund()
                        || !agreedPrice
                        || security == null
                        || market.security(security).kind().isBond(),
                "security",
                say("valuation.adjustment.bonds-only"));
        switch (kind) {
            case VOUCHER -> checkVoucher();
            case PRICE ->
                require(
                        security != null && price != null && price.signum() >= 0 && price.compareTo(LARGEST) < 0,
                        "price",
                        say("valuation.adjustment.needs-price"));
            case NAV -> {
                require(places != null || swingPct != null, "places", say("valuation.adjustment.needs-places"));
                require(
                        places == null
                                || (valuation.extraPlaces() != null
                                        && places > valuation.nav().places()),
                        "places",
                        say("valuation.adjustment.extra-places"));
                require(
                        swingPct == null
                                || (valuation.swing() != null && swingPct.abs().compareTo(BigDecimal.TEN) < 0),
                        "swingPct",
                        say("valuation.adjustment.swing"));
            }
            case SIDE_POCKET ->
                require(
                        valuation.sidePocket() != null && !securities.isEmpty(),
                        "securities",
                        say("valuation.adjustment.side-pocket"));
            case SUSPENSION ->
                require(through.isBefore(date.plusYears(1)), "through", say("valuation.adjustment.suspension"));
        }
    }

    public static boolean isOpenToVouchers(String account) {
        return account.matches(CARRIED)
                || (account.matches(OPEN_TO_VOUCHERS)
                        && ChartOfAccounts.name(account.substring(0, 4)).isPresent());
    }

    private void checkVoucher() {
        for (Line line : lines) {
            require(isOpenToVouchers(line.account), "lines", say("valuation.voucher.bad-account", line.account));
            require(
                    line.amount.stripTrailingZeros().scale() <= 2
                            && line.amount.signum() != 0
                            && line.amount.abs().compareTo(LARGEST) < 0,
                    "lines",
                    say("valuation.voucher.bad-amount", line.amount.toPlainString()));
        }
        require(
                !lines.isEmpty() && Decimals.sum(lines, Line::amount).signum() == 0,
                "lines",
                say("valuation.voucher.unbalanced"));
    }

    private static void require(boolean holds, String field, String otherwise) {
        if (!holds) {
            throw Refusal.invalid(new Fault("bad-value", otherwise, null, null, field));
        }
    }
}
