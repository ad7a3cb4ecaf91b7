package io.tuoguan.valuation.input;

import static io.tuoguan.core.message.Messages.say;

import com.fasterxml.jackson.databind.JsonNode;
import io.tuoguan.core.Decimals;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Faults;
import io.tuoguan.core.Json;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.Twins;
import io.tuoguan.valuation.domain.model.Confirmation;
import io.tuoguan.valuation.domain.model.IndexLevel;
import io.tuoguan.valuation.domain.model.InputRow;
import io.tuoguan.valuation.domain.model.Price;
import io.tuoguan.valuation.domain.model.Security;
import io.tuoguan.valuation.domain.model.Source;
import io.tuoguan.valuation.domain.model.Trade;
import io.tuoguan.valuation.store.input.FileStore;
import io.tuoguan.valuation.store.input.InputKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Tells a file's new rows from those that are already stored, and refuses those that contradict. */
public final class ArrivingRows {

    private ArrivingRows() {}

    /** Only a security or an index level may change. Any other row may be in a closed day. */
    public static <T extends InputRow> List<T> newRows(List<T> arriving, List<T> stored) {
        Faults conflicts = new Faults();
        List<T> fresh = notStored(withoutRepeats(arriving, conflicts), stored, conflicts);
        conflicts.refuseIfAny(Refusal.Kind.CONFLICT);
        return fresh;
    }

    /** The first row of each key. A later one that says something else is a conflict. */
    static <T extends InputRow> List<T> withoutRepeats(List<T> arriving, Faults conflicts) {
        return Twins.firsts(arriving, InputRow::identity, (first, twin) -> {
            List<String> changed = changedFields(first, twin);
            if (!changed.isEmpty()) {
                conflicts.add(conflict(twin, first, true, changed));
            }
        });
    }

    /** Of rows that all have different keys, those that are new or that replace a stored one. */
    static <T extends InputRow> List<T> notStored(List<T> arriving, List<T> stored, Faults conflicts) {
        if (stored.isEmpty()) {
            return arriving;
        }
        Map<String, T> known = new HashMap<>();
        stored.forEach(row -> known.merge(
                row.identity(), row, (a, b) -> a.source().rank() > b.source().rank() ? a : b));
        List<T> fresh = new ArrayList<>();
        for (T row : arriving) {
            T earlier = known.get(row.identity());
            List<String> changed = earlier == null || wasPaidAlready(earlier, row)
                    ? List.of()
                    : changedFields(earlier, row).stream()
                            .filter(field -> !isNewlyRead(field, earlier, row))
                            .toList();
            boolean replaceable = (row instanceof Security || row instanceof IndexLevel)
                    && earlier != null
                    && earlier.source().shared() == row.source().shared();
            if (earlier == null || (replaceable && !changed.isEmpty())) {
                fresh.add(row);
            } else if (!changed.isEmpty()) {
                conflicts.add(conflict(row, earlier, false, changed));
            }
        }
        return fresh;
    }

    /**
     * The stored trades that came with their payments, and that a row now gives with a commission which that payment
     * left out. The row replaces one.
     */
    static List<Trade> outlinesOf(List<? extends InputRow> arriving, List<? extends InputRow> stored) {
        return InputKind.TRADES.among(stored).stream()
                .filter(paid -> paid.source().file().startsWith(FileStore.MOVEMENT)
                        && InputKind.TRADES.among(arriving).stream()
                                .anyMatch(row -> row.ref().equals(paid.ref())
                                        && row.security().equals(paid.security())
                                        && Decimals.same(row.quantity(), paid.quantity())
                                        && row.commission() != null
                                        && row.cashIn().plus(row.commission()).equals(paid.cashIn())))
                .toList();
    }

    /** A trade that came with its payment may follow in the day's file, in more detail. */
    private static boolean wasPaidAlready(InputRow earlier, InputRow row) {
        return earlier.source().file().startsWith(FileStore.MOVEMENT)
                && earlier instanceof Trade paid
                && row instanceof Trade trade
                && paid.settlesLike(trade);
    }

    /**
     * The first release kept neither a trade's commission and broker nor a redemption's whole fee, so a file that it
     * stored is still a repeat.
     */
    private static boolean isNewlyRead(String field, InputRow earlier, InputRow row) {
        boolean lacked =
                switch (field) {
                    case "commission", "broker" ->
                        earlier instanceof Trade old && old.commission() == null && old.broker() == null;
                    case "fee" -> earlier instanceof Confirmation old && old.fee() == null;
                    default -> false;
                };
        return lacked && earlier.source().file().equals(row.source().file());
    }

    private static Fault conflict(InputRow row, InputRow earlier, boolean sameFile, List<String> changed) {
        Source source = earlier.source();
        String where = sameFile
                ? say("valuation.row", source.row())
                : say(
                        "valuation.import.place",
                        source.shared() ? say("valuation.import.shared") : "",
                        source.describe(),
                        source.number());
        return row.source()
                .fault(
                        "conflicting-row",
                        changed.get(0),
                        say(
                                "valuation.import.conflict",
                                row.identity(),
                                String.join(", ", changed),
                                where,
                                sameFile ? "" : say("valuation.import.withdraw-hint")));
    }

    /** By the names of the file's columns. */
    static List<String> changedFields(InputRow a, InputRow b) {
        // A file of prices that is sent again has too many rows to compare them all as JSON.
        if (a instanceof Price one
                && b instanceof Price other
                && Decimals.same(one.value(), other.value())
                && Objects.equals(one.currency(), other.currency())) {
            return List.of();
        }
        JsonNode first = Json.read(Json.write(a), JsonNode.class);
        JsonNode second = Json.read(Json.write(b), JsonNode.class);
        return Stream.concat(first.propertyStream(), second.propertyStream())
                .map(Map.Entry::getKey)
                .distinct()
                .filter(name -> !name.equals("source") && !first.path(name).equals(second.path(name)))
                .map(name -> name.replace("shareClass", "class")
                        .replaceAll("[A-Z]", "_$0")
                        .toLowerCase(Locale.ROOT))
                .toList();
    }
}
