package io.tuoguan.console.page.reference;

import static io.tuoguan.console.session.Role.ACCOUNTANT;
import static io.tuoguan.console.session.Role.SUPERVISOR;
import static io.tuoguan.console.view.Text.t;
import static io.tuoguan.core.message.Messages.say;

import io.tuoguan.console.client.Failure;
import io.tuoguan.console.page.FieldWords;
import io.tuoguan.console.page.SentTable;
import io.tuoguan.console.page.TypedRows;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.Facts;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.FormValues;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Text;
import io.tuoguan.contract.call.Call;
import io.tuoguan.contract.call.ComplianceCalls;
import io.tuoguan.contract.model.FactJson;
import io.tuoguan.contract.model.FactPageJson;
import io.tuoguan.contract.model.FactsReceiptJson;
import io.tuoguan.core.limits.Attribute;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Lists the dated facts about securities or parties, a fund's own or those of all funds, and takes more. */
public record FactsPage(Visit visit, Page page) {

    /** A party's facts, each with an attribute of its type. Its code and its other names are plain text. */
    private static final Map<String, Attribute> OF_PARTY = new TreeMap<>(Map.of(
            "type", Attribute.ISSUER_TYPE,
            "rating", Attribute.ISSUER_RATING,
            "group", Attribute.COUNTERPARTY_GROUP,
            "shares", Attribute.ISSUER_SHARES,
            "float", Attribute.ISSUER_FLOAT,
            "absSize", Attribute.ORIGINATOR_ABS_SIZE,
            "custodyQualified", Attribute.ISSUER_CUSTODY_QUALIFIED,
            "depositQualified", Attribute.ISSUER_DEPOSIT_QUALIFIED,
            "creditCode", Attribute.NAME,
            "aliases", Attribute.NAME));

    public void build() {
        boolean parties = visit.query().text("subject").equals("parties");
        String subject = parties ? "parties" : "securities";
        page.add(Form.filter()
                .options(
                        "subject!",
                        t("对象", "About"),
                        List.of(
                                new Form.Option("securities", t("证券", "Securities")),
                                new Form.Option("parties", t("发行人和交易对手", "Parties"))))
                .field("search", "key", "代码或名称", "Code or name"));
        Call<FactPageJson> stored = isShared()
                ? ComplianceCalls.listSharedFacts(subject)
                : ComplianceCalls.listFundFacts(visit.fund(), subject);
        Map<String, Attribute> attributes = parties ? OF_PARTY : ofSecurity();
        page.add(Table.of(
                        isShared() ? "各基金共用的监督数据" : "本基金的监督数据",
                        "Facts",
                        visit.slice(stored.withQuery("key", visit.query().optional("key")), FactPageJson::getItems))
                .column("对象", "About", FactJson::getSubject)
                .column("项目", "Fact", each -> label(each.getAttribute(), attributes))
                .column("起始日", "From", FactJson::getDate)
                .column("内容", "Value", each -> value(each, attributes))
                .whenEmpty(
                        isShared() ? "没有符合条件的数据。" : "没有符合条件的数据。各基金共用的在“公共数据”中。",
                        isShared() ? "None fits." : "None fits. Those of all funds are under Shared data."));
        if (visit.is(ACCOUNTANT, SUPERVISOR)) {
            page.add(typed(subject, attributes));
            page.add(correcting(new Form("load", "导入监督数据", "Send a file of facts").table("文件", "File"))
                    .answers(values -> SentTable.of(visit, values, content -> call(subject, content, values))
                            .then(FactsPage::receipt)));
        }
    }

    /** Of the fields for a value, only the one that suits the chosen fact is shown. */
    private Form typed(String subject, Map<String, Attribute> attributes) {
        String column = subject.equals("parties") ? "party" : "security";
        Form form = new Form("add", "录入或更正一项", "Add or correct a fact")
                .field("text", column + "!", column.equals("party") ? t("名称", "Name") : FieldWords.label(column))
                .preset(visit.query().optional("key"))
                .date("date!", "起始日", "From")
                .options(
                        "fact!",
                        t("项目", "Fact"),
                        attributes.keySet().stream()
                                .map(key -> new Form.Option(key, label(key, attributes)))
                                .toList());
        attributes.forEach((key, attribute) -> {
            List<String> choices = isFlag(attribute) ? List.of("true", "false") : FieldWords.choices(attribute.key());
            Text label = t("内容", "Value");
            if (choices.isEmpty()) {
                form.field(
                        attribute.type() == Attribute.Type.DATE
                                ? "date"
                                : attribute.type() == Attribute.Type.NUMBER ? "figure" : "text",
                        key + "!",
                        label);
            } else {
                form.options(
                        key + "!",
                        label,
                        choices.stream()
                                .map(code -> new Form.Option(code, FieldWords.value(attribute.key(), code)))
                                .toList());
            }
            form.onlyWhen("fact", key);
        });
        return correcting(form)
                .does(values -> TypedRows.send(
                        visit,
                        List.of(Map.of(
                                "date",
                                values.text("date"),
                                column,
                                values.text(column),
                                fact(values, attributes),
                                values.text(values.text("fact")))),
                        table -> call(subject, table, values)));
    }

    private static String fact(FormValues values, Map<String, Attribute> attributes) {
        if (!attributes.containsKey(values.text("fact"))) {
            throw Failure.at("fact", say("console.required"));
        }
        return values.text("fact");
    }

    private Form correcting(Form form) {
        return form.field("checkbox", "correct", "更正：取代同一日已有的内容", "Correct what is stored for the same day")
                .hint(
                        isShared() ? "已监督的各日不变，须在各基金的“投资监督”中重新监督。" : "自起始日起的各日随即重新监督。",
                        isShared()
                                ? "Days that are judged stay so until they are judged again, under each fund's Limits."
                                : "The days from then on are judged again.");
    }

    private Call<FactsReceiptJson> call(String subject, byte[] table, FormValues values) {
        Call<FactsReceiptJson> call = isShared()
                ? ComplianceCalls.importSharedFacts(subject, table)
                : ComplianceCalls.importFundFacts(visit.fund(), subject, table);
        return call.withQuery("correct", values.has("correct"));
    }

    static Form.Result receipt(FactsReceiptJson receipt) {
        return Form.Result.show(new Facts(t("已导入，刷新后可见", "Stored; reload to see it"))
                .add("新增", "New", receipt.getAdded())
                .add("已有", "Already stored", receipt.getUnchanged())
                .add("未读取的栏", "Columns left out", receipt.getIgnoredColumns()));
    }

    private static Map<String, Attribute> ofSecurity() {
        Map<String, Attribute> attributes = new LinkedHashMap<>();
        Stream.of(Attribute.values())
                .filter(each -> each.origin() == Attribute.Origin.SECURITY)
                .forEach(each -> attributes.put(each.key(), each));
        return attributes;
    }

    private static Text label(String key, Map<String, Attribute> attributes) {
        Attribute attribute = attributes.getOrDefault(key, Attribute.NAME);
        return attribute == Attribute.NAME || key.equals("type") || key.equals("group")
                ? FieldWords.label(key)
                : FieldWords.attribute(attribute.key());
    }

    private static Object value(FactJson fact, Map<String, Attribute> attributes) {
        Attribute attribute = attributes.getOrDefault(fact.getAttribute(), Attribute.NAME);
        return attribute.type() == Attribute.Type.NUMBER
                ? Cell.of(new BigDecimal(fact.getValue())).text()
                : FieldWords.value(attribute.key(), fact.getValue());
    }

    private static boolean isFlag(Attribute attribute) {
        return attribute.type() == Attribute.Type.FLAG || attribute.type() == Attribute.Type.MARK;
    }

    private boolean isShared() {
        return visit.fund().isEmpty();
    }
}
