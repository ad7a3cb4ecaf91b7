package io.tuoguan.instruction.domain.restore;

import static io.tuoguan.core.message.Messages.say;

import io.tuoguan.core.Money;
import io.tuoguan.core.Names;
import io.tuoguan.core.sheet.Row;
import io.tuoguan.core.sheet.Table;
import io.tuoguan.instruction.domain.instruction.Request;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A payment that the bank has received from us, whether or not it has made it yet.
 *
 * @param payee for people to recognise it by; may be empty
 */
public record ListedPayment(
        String fund, String currency, String endToEndId, LocalDate date, Money amount, String payee) {

    /** As in ISO 20022. */
    private static final int LONGEST_ID = 35;

    /** A custody account at a real bank. */
    public record Payer(String fund, String currency, String number) {}

    /** Refuses a row that is not of exactly one of these accounts, since its payment could then be made again. */
    public static List<ListedPayment> read(String file, byte[] bytes, List<Payer> accounts) {
        Map<String, List<Payer>> byNumber =
                accounts.stream().collect(Collectors.groupingBy(each -> plain(each.number)));
        Set<String> ids = new HashSet<>();
        return Table.read(file, bytes, List.of("date", "payer_account", "end_to_end_id", "amount"))
                .knowing("payee_account")
                .map(row -> {
                    String id = plain(row.text("end_to_end_id"));
                    row.check(
                            id.length() <= LONGEST_ID, "end_to_end_id", say("instruction.restore.long-id", LONGEST_ID));
                    row.check(ids.add(id), "end_to_end_id", say("instruction.restore.id-twice", id));
                    Payer payer = payer(row, byNumber);
                    String payee = (row.raw("payee_name") + " " + row.raw("payee_account")).strip();
                    return new ListedPayment(
                            payer.fund,
                            payer.currency,
                            id,
                            row.date("date"),
                            row.money("amount", row::positive),
                            payee);
                });
    }

    private static Payer payer(Row row, Map<String, List<Payer>> byNumber) {
        String number = plain(row.text("payer_account"));
        String currency = row.has("currency") ? row.code("currency") : Request.YUAN;
        String fund = row.has("fund") ? row.text("fund") : "";
        List<Payer> fitting = byNumber.getOrDefault(number, List.of()).stream()
                .filter(each -> each.currency.equals(currency) && (fund.isEmpty() || each.fund.equals(fund)))
                .toList();
        if (fitting.size() == 1) {
            return fitting.get(0);
        }
        row.fault(
                "unknown-account",
                "payer_account",
                fitting.isEmpty()
                        ? say("instruction.restore.unknown-account", number, currency)
                        : say("instruction.restore.shared-account", number));
        return new Payer(fund, currency, number);
    }

    private static String plain(String text) {
        return Names.squeeze(text).toUpperCase(Locale.ROOT);
    }
}
