package io.tuoguan.valuation.domain.model;

import static io.tuoguan.core.message.Messages.say;

import io.tuoguan.core.Money;
import io.tuoguan.core.party.PartyCells;
import io.tuoguan.core.sheet.Ceilings;
import io.tuoguan.core.sheet.Row;
import io.tuoguan.core.sheet.Table;
import io.tuoguan.core.table.Figures;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something that happened to a fund and is not a plain trade. docs/instruments.md says what each kind's fields mean.
 */
public record Event(
        String ref,
        LocalDate date,
        Kind kind,
        String security,
        BigDecimal quantity,
        String toSecurity,
        BigDecimal toQuantity,
        Money amount,
        Money fees,
        Money cash,
        String currency,
        LocalDate settleDate,
        String orderRef,
        BigDecimal ratePct,
        String collateralKind,
        @Nullable String item,
        @Nullable String shareClass,
        @Nullable String counterparty,
        @Nullable String collateralIssuer,
        @Nullable Integer stage,
        Source source)
        implements InputRow {

    /** Each with the columns that it needs. Within a day they are booked in this order. */
    public enum Kind {
        FUTURES_CASH("cash"),
        BROKER_CASH("cash"),
        RESERVE("cash"),
        MARGIN("cash"),
        ACCOUNT_INTEREST("amount"),
        EXCHANGE("currency quantity cash"),
        BID("security quantity amount"),
        ORDER("security amount"),
        CONFIRM("order quantity amount"),
        CARRY_OVER("security quantity"),
        DIVIDEND("security amount"),
        TRANSFER("security quantity to_security"),
        CONVERT("security quantity to_security to_quantity amount"),
        REVERSE_INTEREST("security"),
        EARLY_REDEMPTION("security quantity amount"),
        RECOVERY("security quantity amount"),
        INTEREST("security amount"),
        IMPAIR("security amount"),
        LEND("security quantity amount rate_pct settle_date"),
        COLLATERAL("deal"),
        TOP_UP("deal"),
        TAX_PAYMENT("amount"),
        SIDE_EXPENSE("amount"),
        SIDE_PAYOUT("amount"),
        UNIT_SPLIT("class quantity to_quantity"),
        SETTLE("item amount");

        private final String needs;

        Kind(String needs) {
            this.needs = needs;
        }

        boolean needs(String column) {
            return List.of(needs.split(" ", -1)).contains(column);
        }

        /** Whether it tells what secures a repo or a loan, which its {@code orderRef} names. It books nothing. */
        public boolean isOfCollateral() {
            return this == COLLATERAL || this == TOP_UP;
        }
    }

    public static List<Event> read(Source file, byte[] bytes) {
        return Table.read(file.file(), bytes, List.of("date", "ref", "kind"))
                .holdingAtMost(Ceilings.DEALINGS)
                .map(row -> {
                    Kind kind = row.choice("kind", Kind.class);
                    Predicate<String> given = column -> row.has(column) || kind.needs(column);
                    UnaryOperator<String> code = column -> given.test(column) ? row.code(column) : "";
                    Function<String, BigDecimal> number = column -> !given.test(column)
                            ? BigDecimal.ZERO
                            : kind == Kind.EXCHANGE || kind == Kind.TOP_UP
                                    ? row.decimal(column)
                                    : kind == Kind.CONFIRM ? row.notNegative(column) : row.positive(column);
                    Function<String, Money> amount = column -> given.test(column)
                            ? row.money(
                                    column,
                                    column.equals("cash") || kind == Kind.TOP_UP ? row::decimal : row::notNegative)
                            : Money.ZERO;
                    LocalDate date = row.date("date");
                    boolean ofDeal = kind == Kind.LEND || kind.isOfCollateral();
                    Event event = new Event(
                            row.text("ref"),
                            date,
                            kind,
                            code.apply("security"),
                            number.apply("quantity"),
                            code.apply("to_security"),
                            number.apply("to_quantity"),
                            amount.apply(
                                    kind.isOfCollateral() && row.has("collateral_value")
                                            ? "collateral_value"
                                            : "amount"),
                            amount.apply("fees"),
                            amount.apply(
                                    kind == Kind.LEND && row.has("collateral_value") ? "collateral_value" : "cash"),
                            given.test("currency") ? FxRate.currency(row, "currency") : "",
                            given.test("settle_date") ? row.date("settle_date") : date,
                            kind.isOfCollateral() ? row.text("deal") : given.test("order") ? row.text("order") : "",
                            given.test("rate_pct") ? row.percent("rate_pct") : BigDecimal.ZERO,
                            code.apply("collateral_kind").toLowerCase(Locale.ROOT),
                            given.test("item") ? row.text("item") : null,
                            kind == Kind.UNIT_SPLIT ? row.code("class") : null,
                            ofDeal ? PartyCells.optional(row, "counterparty") : null,
                            ofDeal ? PartyCells.optional(row, "collateral_issuer") : null,
                            row.optional("stage", row::whole),
                            file.atRow(row.number()));
                    event.check(row);
                    row.check(
                            event.stage == null || (kind == Kind.IMPAIR && event.stage >= 1 && event.stage <= 3),
                            "stage",
                            say("valuation.event.stage"));
                    return event;
                });
    }

    private void check(Row row) {
        row.check(!settleDate.isBefore(date), "settle_date", say("valuation.event.before-date"));
        row.check(
                kind != Kind.EXCHANGE || quantity.signum() * cash.signum() < 0,
                "cash",
                say("valuation.event.exchange-sign"));
        row.check(
                kind != Kind.EXCHANGE || !currency.equals(Figures.YUAN),
                "currency",
                say("valuation.event.foreign-currency"));
        row.check(
                toSecurity.isEmpty() || !toSecurity.equals(security),
                "to_security",
                say("valuation.event.same-security"));
        row.check(
                kind != Kind.UNIT_SPLIT || toQuantity.stripTrailingZeros().scale() <= 2,
                "to_quantity",
                say("valuation.event.unit-places"));
        if (!kind.isOfCollateral()) {
            return;
        }
        if (!security.isEmpty()) {
            row.check(quantity.signum() != 0, "quantity", say("valuation.collateral.quantity"));
            row.check(quantity.signum() * amount.signum() >= 0, "amount", say("valuation.collateral.sign"));
        } else if (collateralKind.isEmpty() || !(row.has("amount") || row.has("collateral_value"))) {
            row.fault(
                    "missing-value",
                    collateralKind.isEmpty() ? "collateral_kind" : "amount",
                    say("valuation.collateral.incomplete"));
        }
    }

    @Override
    public Stream<String> securities() {
        return Stream.of(security, toSecurity).filter(code -> !code.isEmpty());
    }

    @Override
    public String identity() {
        return say("valuation.event", ref);
    }
}
