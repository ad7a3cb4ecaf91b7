package io.tuoguan.valuation.store.input;

import static io.tuoguan.core.message.Messages.say;
import static java.util.Objects.requireNonNull;

import io.tuoguan.core.Json;
import io.tuoguan.core.Refusal;
import io.tuoguan.valuation.domain.model.Confirmation;
import io.tuoguan.valuation.domain.model.CorporateAction;
import io.tuoguan.valuation.domain.model.Event;
import io.tuoguan.valuation.domain.model.FeePayment;
import io.tuoguan.valuation.domain.model.FxRate;
import io.tuoguan.valuation.domain.model.IndexLevel;
import io.tuoguan.valuation.domain.model.InputRow;
import io.tuoguan.valuation.domain.model.Price;
import io.tuoguan.valuation.domain.model.Security;
import io.tuoguan.valuation.domain.model.Source;
import io.tuoguan.valuation.domain.model.Trade;
import io.tuoguan.valuation.domain.model.Transfer;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A kind of input file, and the table that keeps its rows.
 *
 * @param keyColumns the natural key, which {@link InputRow#identity} puts in words
 * @param dateColumn the day on which a close uses a row; absent where a later row replaces it
 */
public record InputKind<T extends InputRow>(
        String name,
        Class<T> type,
        BiFunction<Source, byte[], List<T>> reader,
        String table,
        String keyColumns,
        @Nullable String dateColumn) {

    public static final InputKind<Security> SECURITIES =
            new InputKind<>("securities", Security.class, Security::read, "security", "security", null);
    public static final InputKind<Price> PRICES =
            new InputKind<>("prices", Price.class, Price::read, "price", "security, type, date", "date");
    public static final InputKind<FxRate> FX =
            new InputKind<>("fx", FxRate.class, FxRate::read, "fx_rate", "currency, date", "date");
    public static final InputKind<CorporateAction> ACTIONS = new InputKind<>(
            "actions",
            CorporateAction.class,
            CorporateAction::read,
            "corporate_action",
            "ex_date, security",
            "ex_date");
    public static final InputKind<IndexLevel> INDICES =
            new InputKind<>("indices", IndexLevel.class, IndexLevel::read, "index_level", "code, date", null);
    public static final InputKind<Trade> TRADES =
            new InputKind<>("trades", Trade.class, Trade::read, "trade", "ref", "date");
    public static final InputKind<Event> EVENTS =
            new InputKind<>("events", Event.class, Event::read, "event", "ref", "date");
    public static final InputKind<Confirmation> REGISTRAR =
            new InputKind<>("registrar", Confirmation.class, Confirmation::read, "confirmation", "ref", "confirm_date");
    public static final InputKind<FeePayment> PAYMENTS =
            new InputKind<>("payments", FeePayment.class, FeePayment::read, "fee_payment", "ref", "date");

    /** These come from the instruction service, and never in a file. */
    public static final InputKind<Transfer> TRANSFERS =
            new InputKind<>("transfers", Transfer.class, (source, bytes) -> List.of(), "transfer", "ref", "date");

    public static final List<InputKind<?>> MARKET = List.of(SECURITIES, PRICES, FX, ACTIONS, INDICES);
    public static final List<InputKind<?>> ALL =
            List.of(SECURITIES, PRICES, FX, ACTIONS, INDICES, EVENTS, TRADES, REGISTRAR, PAYMENTS);

    List<String> keys() {
        return List.of(keyColumns.split(", ", -1));
    }

    /** Picks the rows of this kind out of a list. */
    public List<T> among(List<? extends InputRow> rows) {
        return rows.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** What its {@code dateColumn} holds. */
    public LocalDate dateOf(T row) {
        return LocalDate.parse(Json.tree(row)
                .path(requireNonNull(dateColumn).replace("_d", "D"))
                .asText());
    }

    public static InputKind<?> named(String name, List<InputKind<?>> among) {
        return among.stream()
                .filter(kind -> kind.name.equals(name))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound(
                        "unknown-input",
                        say(
                                "valuation.import.unknown-kind",
                                name,
                                among.stream().map(InputKind::name).collect(Collectors.joining(", ")))));
    }
}
