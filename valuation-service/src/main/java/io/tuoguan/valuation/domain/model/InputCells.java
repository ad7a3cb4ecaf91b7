package io.tuoguan.valuation.domain.model;

import com.fasterxml.jackson.databind.JsonNode;
import io.tuoguan.core.Json;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a stored row as the cells of its kind of file, so that it can be shown, changed and read again. */
public final class InputCells {

    /** The components whose columns have other names. */
    private static final Map<String, String> COLUMNS =
            Map.of("shareClass", "class", "code", "index", "effect", "open_close", "orderRef", "order");

    /** The components that no column gives as they stand. */
    private static final Set<String> APART = Set.of("source", "outline", "debtInvestment", "schedule", "call");

    private static final List<String> RATIOS = List.of("bonus_per_unit", "split_ratio", "rights_per_unit");

    private InputCells() {}

    /** Blank cells are left out. */
    public static Map<String, String> of(InputRow row) {
        Map<String, String> cells = new LinkedHashMap<>();
        flatten(Json.read(Json.write(row), JsonNode.class), cells);
        if (row instanceof Event event) {
            ofEvent(event, cells);
        } else if (row instanceof CorporateAction) {
            RATIOS.forEach(column ->
                    cells.computeIfPresent(column, (any, ratio) -> new ShareRatio(new BigDecimal(ratio)).toString()));
        } else if (row instanceof Security security && security.details().bond() != null) {
            ofBond(security.details().bond(), cells);
        }
        return cells;
    }

    private static void flatten(JsonNode record, Map<String, String> cells) {
        record.propertyStream().filter(part -> !APART.contains(part.getKey())).forEach(part -> {
            JsonNode value = part.getValue();
            if (value.isObject()) {
                flatten(value, cells);
            } else if (!value.asText().isEmpty()) {
                cells.put(
                        COLUMNS.getOrDefault(
                                part.getKey(),
                                part.getKey().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT)),
                        value.isNumber() ? value.decimalValue().toPlainString() : value.asText());
            }
        });
    }

    /** An event keeps 0 for each figure that it was not given. */
    private static void ofEvent(Event event, Map<String, String> cells) {
        Stream.of("quantity", "to_quantity", "amount", "fees", "cash", "rate_pct")
                .filter(column -> !event.kind().needs(column))
                .forEach(column -> cells.computeIfPresent(
                        column, (any, figure) -> new BigDecimal(figure).signum() == 0 ? null : figure));
        if (event.kind().isOfCollateral()) {
            cells.put("deal", cells.remove("order"));
        }
    }

    /** A bond that has been called keeps the call's date as its maturity. */
    private static void ofBond(BondTerms bond, Map<String, String> cells) {
        if (!bond.schedule().payments().isEmpty()) {
            cells.put(
                    "schedule",
                    bond.schedule().payments().stream().map(InputCells::entry).collect(Collectors.joining("; ")));
        }
        BondTerms.Call call = bond.call();
        if (call != null) {
            cells.put("call_date", cells.put("maturity", call.maturity().toString()));
            if (call.noticed() != null) {
                cells.put("call_notice_date", call.noticed().toString());
            }
        }
    }

    private static String entry(PaymentSchedule.Payment payment) {
        String rate = payment.ratePct() == null ? "" : " " + payment.ratePct().toPlainString();
        return payment.principal() == null
                ? payment.date() + rate
                : payment.date() + (rate.isEmpty() ? " -" : rate) + " "
                        + payment.principal().toPlainString();
    }
}
