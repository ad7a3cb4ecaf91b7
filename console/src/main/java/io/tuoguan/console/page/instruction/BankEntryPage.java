package io.tuoguan.console.page.instruction;

import static io.tuoguan.console.session.Role.CLERK;
import static io.tuoguan.console.view.Text.t;
import static io.tuoguan.core.message.Messages.say;
import static java.util.Objects.requireNonNullElse;

import io.tuoguan.console.client.Failure;
import io.tuoguan.console.page.FieldWords;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.CodeWords;
import io.tuoguan.console.view.Facts;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.FormValues;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Text;
import io.tuoguan.contract.call.InstructionCalls;
import io.tuoguan.contract.model.BankEntryJson;
import io.tuoguan.contract.model.EntryCandidateJson;
import io.tuoguan.contract.model.EntryCandidatesJson;
import io.tuoguan.contract.model.EntryClassificationJson;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Shows one entry of the bank. A clerk chooses the open item that an unidentified one is, or says what else it is. */
public record BankEntryPage(Visit visit, Page page) {

    public void build() {
        String currency = requireNonNullElse(visit.query().optional("currency"), "CNY");
        EntryCandidatesJson found = visit.send(InstructionCalls.listEntryCandidates(
                visit.fund(), currency, visit.query().text("ref")));
        BankEntryJson entry = found.getEntry();
        page.add(new Facts(t("银行流水 {}", "Entry {}").with(entry.getRef()))
                .add("日期", "Day", entry.getDate())
                .add(t("金额（{}，付款为负）", "Amount ({}, paid out: −)").with(currency), entry.getAmount())
                .add("摘要", "Text", entry.getText())
                .add("认领为", "Matched to", match(entry)));
        if (isIdentified(entry)) {
            return;
        }
        List<EntryCandidateJson> candidates = found.getItems();
        page.add(Table.of("可能对应的款项（金额最接近的在前）", "Candidates", candidates)
                .column("款项", "Item", BankEntryPage::name)
                .column("事项或收款人", "What, or the payee", EntryCandidateJson::getWhat)
                .column("日期", "Day", EntryCandidateJson::getDate)
                .column("未了结金额", "Left of it", EntryCandidateJson::getAmount)
                .column("流水减款项", "The entry less it", each -> entry.getAmount().subtract(each.getAmount()))
                .whenEmpty("没有同方向的未交收款项。", "No open item runs this way."));
        if (!visit.is(CLERK)) {
            return;
        }
        if (!candidates.isEmpty()) {
            page.add(matching(currency, entry, candidates));
        }
        page.add(classification(visit, currency, List.of(entry)));
    }

    /** Nothing is chosen at first, since a match cannot be taken back. */
    private Form matching(String currency, BankEntryJson entry, List<EntryCandidateJson> candidates) {
        return new Form("match", "认领为所选款项", "Match it to the chosen item")
                .hint("可以只是该款项的一部分。认领后不能撤销。", "It may be only a part of the item. It cannot be taken back.")
                .options(
                        "item",
                        t("款项", "Item"),
                        candidates.stream()
                                .map(each -> new Form.Option(
                                        key(each), t("{}，{}", "{}, {}").with(name(each), each.getAmount())))
                                .toList())
                .figure("charge", "其中银行手续费", "The bank's charge in it")
                .help(
                        "银行从中扣收或加收的费用。退款的差额自动计为手续费。",
                        "What the bank kept or added. What a return lacks is a charge by itself.")
                .does(values -> {
                    EntryCandidateJson chosen = candidates.stream()
                            .filter(each -> key(each).equals(values.text("item")))
                            .findFirst()
                            .orElseThrow(() -> Failure.at("item", say("console.required")));
                    visit.send(InstructionCalls.classifyEntry(
                            visit.fund(),
                            currency,
                            entry.getRef(),
                            new EntryClassificationJson()
                                    .kind(EntryClassificationJson.KindEnum.IN_BOOKS)
                                    .settles(chosen.getSettles())
                                    .returns(chosen.getReturns())
                                    .charge(values.decimal("charge"))));
                });
    }

    /** For an entry that is no open item. No kind is chosen at first, since this cannot be taken back either. */
    static Form classification(Visit visit, String currency, List<BankEntryJson> entries) {
        return new Form("classify-" + currency, "按性质认领", "Say what an entry is")
                .hint("用于没有对应款项的流水，如结息和手续费。", "For one that is no open item, such as interest or a charge.")
                .options(
                        "ref!",
                        t("流水", "Entry"),
                        entries.stream()
                                .map(each -> new Form.Option(
                                        each.getRef(),
                                        t("{}，{}，{}", "{}, {}, {}")
                                                .with(each.getRef(), each.getDate(), each.getAmount())))
                                .toList())
                .choice(
                        "kind",
                        "性质",
                        "It is",
                        Stream.of(EntryClassificationJson.KindEnum.values())
                                .sorted(Comparator.comparing(kind -> kind == EntryClassificationJson.KindEnum.IN_BOOKS))
                                .toList())
                .text("account", "结算机构或计息科目", "Clearing house, or the account that earned")
                .onlyWhen("kind", "interest", "reserve", "margin")
                .date("noticeDate", "通知还款日（默认今天）", "Repayment asked for on (default: today)")
                .onlyWhen("kind", "advance")
                .does(values -> visit.send(InstructionCalls.classifyEntry(
                        visit.fund(),
                        currency,
                        values.text("ref"),
                        new EntryClassificationJson()
                                .kind(chosenKind(values))
                                .account(values.optional("account"))
                                .noticeDate(values.date("noticeDate")))));
    }

    private static EntryClassificationJson.KindEnum chosenKind(FormValues values) {
        return Optional.ofNullable(values.choice("kind", EntryClassificationJson.KindEnum.class))
                .orElseThrow(() -> Failure.at("kind", say("console.required")));
    }

    static Object match(BankEntryJson entry) {
        return isIdentified(entry) ? FieldWords.item(entry.getMatch()) : CodeWords.of("unidentified");
    }

    private static boolean isIdentified(BankEntryJson entry) {
        return entry.getMatch() != null && !entry.getMatch().isEmpty();
    }

    private static Text name(EntryCandidateJson candidate) {
        return FieldWords.item(key(candidate));
    }

    private static String key(EntryCandidateJson candidate) {
        return requireNonNullElse(candidate.getSettles(), "instruction:returned:" + candidate.getReturns());
    }
}
