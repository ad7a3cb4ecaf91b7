package io.tuoguan.cli.record;

import static io.tuoguan.core.message.Messages.say;

import com.fasterxml.jackson.databind.JsonNode;
import io.tuoguan.core.Sha256;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;

/**
 * Checks that an export has every shared row that its closes and vouchers cite, and that a holding's price is the one
 * in the row that it cites. Give it the imports and the rows, and then the documents.
 */
final class SharedDataCheck {

    /** Rows of the other kinds are replaced by later files, so a close may cite one that is no longer stored. */
    private static final Set<String> FINAL_KINDS = Set.of("prices", "fx", "actions");

    private static final Set<String> MARKET_PRICES = Set.of("close", "nav", "clean_price", "full_price", "settlement");
    private static final List<String> SOURCE = List.of("shared", "number", "file", "row");
    private static final List<String> QUOTE =
            List.of("price", "type", "date", "currency", "rate", "rateDate", "clause", "inputs", "working");

    private final Map<Integer, String> kindOfImport = new HashMap<>();
    private final Set<String> faults = new LinkedHashSet<>();

    /** Twenty years of prices are millions of rows, so only a hash of each is kept. */
    private final LongStream.Builder gathered = LongStream.builder();

    private long[] known = {};

    void addImport(JsonNode row) {
        kindOfImport.put(row.path("number").asInt(), row.path("kind").asText());
    }

    void addRow(JsonNode row) {
        String place = place(row.path("source"));
        gathered.add(Sha256.asNumber(place));
        if (row.has("type")) {
            String series = place + " " + row.path("type").asText();
            gathered.add(Sha256.asNumber(series)).add(Sha256.asNumber(series + " " + figure(row.path("value"))));
        }
    }

    void endRows() {
        known = gathered.build().sorted().toArray();
    }

    /** A stored document has its records as objects or, more lately, as arrays in the order of their components. */
    void check(JsonNode node) {
        if (part(node, SOURCE, "shared").isBoolean()
                && part(node, SOURCE, "file").isTextual()) {
            checkSource(node);
        } else {
            if (MARKET_PRICES.contains(part(node, QUOTE, "type").asText())) {
                checkQuote(node);
            }
            node.forEach(this::check);
        }
    }

    List<String> faults() {
        return List.copyOf(faults);
    }

    private void checkSource(JsonNode source) {
        String kind = kindOfImport.get(part(source, SOURCE, "number").asInt());
        if (isShared(source) && (kind == null || (FINAL_KINDS.contains(kind) && !has(place(source))))) {
            faults.add(say(
                    "cli.verify.shared-missing",
                    part(source, SOURCE, "row").asInt(),
                    part(source, SOURCE, "file").asText()));
        }
    }

    /** A price with a working follows from the market's, and need not equal it. */
    private void checkQuote(JsonNode quote) {
        JsonNode source = part(quote, QUOTE, "inputs").path(0);
        String series = place(source) + " " + part(quote, QUOTE, "type").asText();
        if (isShared(source)
                && !part(quote, QUOTE, "working").isTextual()
                && has(series)
                && !has(series + " " + figure(part(quote, QUOTE, "price")))) {
            faults.add(say(
                    "cli.verify.shared-differs",
                    part(source, SOURCE, "row").asInt(),
                    part(source, SOURCE, "file").asText()));
        }
    }

    private boolean has(String fact) {
        return Arrays.binarySearch(known, Sha256.asNumber(fact)) >= 0;
    }

    private static boolean isShared(JsonNode source) {
        return part(source, SOURCE, "shared").asBoolean();
    }

    private static String place(JsonNode source) {
        return part(source, SOURCE, "number").asInt() + " "
                + part(source, SOURCE, "row").asInt();
    }

    private static String figure(JsonNode number) {
        return new BigDecimal(number.asText()).stripTrailingZeros().toString();
    }

    private static JsonNode part(JsonNode stored, List<String> components, String name) {
        return stored.isArray() ? stored.path(components.indexOf(name)) : stored.path(name);
    }
}
