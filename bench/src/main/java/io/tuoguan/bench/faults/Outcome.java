package io.tuoguan.bench.faults;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tuoguan.contract.call.Call;
import io.tuoguan.core.Json;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What the services say of a run's funds at its end, without their codes and the times at which things were done.
 *
 * @param figures by path
 * @param errors what is wrong with it whatever another run gives
 */
record Outcome(Map<String, JsonNode> figures, List<String> errors) {

    static final String PAYMENTS = "the bank's payments";

    private static final LocalDate LAST_DAY = MonthFiles.DAYS.get(MonthFiles.DAYS.size() - 1);
    private static final String ALL = "?limit=1000";
    private static final List<String> OF_EACH_FUND = List.of(
            "valuation/days" + ALL,
            "valuation/days/" + LAST_DAY,
            "valuation/vouchers" + ALL,
            "valuation/trial-balance",
            "valuation/audit/verification",
            "compliance/judgements" + ALL,
            "compliance/judgements/" + LAST_DAY,
            "compliance/breaches" + ALL,
            "compliance/audit/verification",
            "instruction/instructions" + ALL,
            "instruction/accounts",
            "instruction/settlements",
            "distribution/audit/verification");
    private static final List<String> OF_THE_REGISTER =
            List.of("distribution/holdings" + ALL, "distribution/reconciliations/" + LAST_DAY);

    /** Times, and hashes that cover a time or a fund's code. */
    private static final Pattern PASSED_OVER = Pattern.compile("at|.*At|countsFrom|head|sha256");

    static Outcome read(
            Persistent reader,
            String name,
            String fund,
            String moneyFund,
            List<BankGateway.Payment> paid,
            Collection<String> complaints)
            throws IOException {
        Map<String, String> texts = new TreeMap<>();
        List<String> errors = new ArrayList<>();
        for (String code : List.of(fund, moneyFund)) {
            for (String what : OF_EACH_FUND) {
                texts.put(code + " " + what, get(reader, code, what).toString());
            }
            // It must be intact, but may be longer, since it records each message to the bank that was lost.
            get(reader, code, "instruction/audit/verification");
        }
        for (String what : OF_THE_REGISTER) {
            texts.put(moneyFund + " " + what, get(reader, moneyFund, what).toString());
        }
        texts.put(PAYMENTS, Json.write(paid));
        Map<String, JsonNode> figures = new TreeMap<>();
        List<String> ids = paid.stream().map(BankGateway.Payment::endToEndId).toList();
        texts.forEach((what, text) -> figures.put(what.replace(name, ""), comparable(text, name, ids)));
        errors.addAll(
                wrongPayments(paid, get(reader, fund, "instruction/accounts").at("/items/0/balance")));
        errors.addAll(complaints);
        return new Outcome(figures, errors);
    }

    /** Its own errors, and the first difference in each figure that is not as in the other. */
    List<String> faultsAgainst(Outcome undisturbed) {
        List<String> faults = new ArrayList<>(errors);
        undisturbed.figures.forEach(
                (what, expected) -> difference("", figures.getOrDefault(what, expected.path(-1)), expected)
                        .ifPresent(found -> faults.add(what + " " + found)));
        return faults;
    }

    private static JsonNode get(Persistent reader, String fund, String what) throws IOException {
        String path = "/" + what.replaceFirst("/", "/v1/funds/" + fund + "/");
        Call<JsonNode> call = Call.of("GET", path, JsonNode.class);
        JsonNode answer = reader.send(call);
        while (answer.hasNonNull("next")) {
            JsonNode page =
                    reader.send(call.withQuery("cursor", answer.get("next").asText()));
            ArrayNode items = answer.withArrayProperty("items").addAll(page.withArrayProperty("items"));
            answer = ((ObjectNode) page).set("items", items);
        }
        if (!answer.path("intact").asBoolean(true)) {
            throw new IOException(path + " is not intact");
        }
        return answer;
    }

    private static List<String> wrongPayments(List<BankGateway.Payment> paid, JsonNode balance) {
        List<BigDecimal> bills = IntStream.range(0, MonthFiles.DAYS.size())
                .mapToObj(MonthFiles::bill)
                .toList();
        List<String> wrong = new ArrayList<>();
        if (!paid.stream()
                .map(payment -> new BigDecimal(payment.amount()))
                .toList()
                .equals(bills)) {
            wrong.add("the bank made " + paid.size() + " payments, which are not the " + bills.size() + " bills");
        }
        BigDecimal left = bills.stream().reduce(MonthFiles.CASH, BigDecimal::subtract);
        if (!balance.asText().equals(left.toPlainString())) {
            wrong.add("the account holds " + balance.asText() + ", not " + left);
        }
        return wrong;
    }

    private static JsonNode comparable(String json, String name, List<String> endToEndIds) {
        String text = json;
        for (int i = 0; i < endToEndIds.size(); i++) {
            text = text.replace(endToEndIds.get(i), "payment " + i);
        }
        return timeless(Json.read(text.replace(name, ""), JsonNode.class));
    }

    private static JsonNode timeless(JsonNode node) {
        if (node instanceof ObjectNode object) {
            object.properties()
                    .removeIf(field -> PASSED_OVER.matcher(field.getKey()).matches());
        }
        node.forEach(Outcome::timeless);
        return node;
    }

    private static Optional<String> difference(String path, JsonNode found, JsonNode expected) {
        if (found.equals(expected)) {
            return Optional.empty();
        }
        if (!found.isContainerNode() || found.getNodeType() != expected.getNodeType()) {
            return Optional.of(path + " is " + shown(found) + ", not " + shown(expected));
        }
        Set<String> parts = new TreeSet<>();
        for (JsonNode side : List.of(found, expected)) {
            side.fieldNames().forEachRemaining(parts::add);
            IntStream.range(0, side.isArray() ? side.size() : 0).forEach(index -> parts.add("" + index));
        }
        return parts.stream()
                .flatMap(part -> difference(path + "/" + part, found.at("/" + part), expected.at("/" + part)).stream())
                .findFirst()
                .or(() -> Optional.of(path + " differs"));
    }

    private static String shown(JsonNode node) {
        return node.isMissingNode() ? "absent" : node.toString();
    }
}
