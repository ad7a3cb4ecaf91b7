package io.tuoguan.console.page.reference;

import static io.tuoguan.console.session.Role.ACCOUNTANT;
import static io.tuoguan.console.session.Role.MANAGER;
import static io.tuoguan.console.session.Role.SUPERVISOR;
import static io.tuoguan.console.view.Text.t;
import static io.tuoguan.core.message.Messages.say;

import io.tuoguan.console.client.Failure;
import io.tuoguan.console.page.FieldWords;
import io.tuoguan.console.page.SentTable;
import io.tuoguan.console.page.TypedRows;
import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.Facts;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.FormValues;
import io.tuoguan.console.view.Link;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Text;
import io.tuoguan.contract.call.ComplianceCalls;
import io.tuoguan.contract.model.ListConfirmationJson;
import io.tuoguan.contract.model.ListMemberJson;
import io.tuoguan.contract.model.ListVersionJson;
import io.tuoguan.contract.model.ListVersionPageJson;
import io.tuoguan.core.Names;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows the manager's lists, takes changes to them, and shows a second person what a version changes. */
public record ListsPage(Visit visit, Page page) {

    private static final List<String> LISTS =
            List.of("pool", "counterparties", "deposit_banks", "related_parties", "consents", "mou_markets");

    public void build() {
        List<ListVersionJson> all = visit.all(ComplianceCalls.listLists(visit.fund()), ListVersionPageJson::getItems);
        Optional<ListVersionJson> asked = all.stream()
                .filter(each -> each.getNumber().toString().equals(visit.query().text("number")))
                .findFirst();
        if (asked.isPresent()) {
            version(asked.get(), all);
        } else if (LISTS.contains(visit.query().text("list"))) {
            edit(visit.query().text("list"), all);
        } else {
            overview(all);
        }
    }

    private void overview(List<ListVersionJson> all) {
        Function<String, Optional<ListVersionJson>> current = list -> ListChanges.inForce(all, list, visit.today());
        page.add(Table.of("现行名单", "Lists in force", LISTS)
                .column("名单", "List", list -> Cell.of(name(list))
                        .to(visit.link(Screen.LISTS).with("list", list)))
                .column("生效日", "In force from", list -> current.apply(list)
                        .<Object>map(ListVersionJson::getInForceFrom)
                        .orElse(t("未提供", "Not given")))
                .column("成员数", "Members", list -> current.apply(list)
                        .map(each -> each.getMembers().size())
                        .orElse(null)));
        page.add(Table.of(
                        "各版本",
                        "Versions",
                        all.stream()
                                .sorted(Comparator.comparing(ListVersionJson::getNumber)
                                        .reversed())
                                .toList())
                .column("编号", "No.", ListVersionJson::getNumber)
                .column("名单", "List", each -> Cell.of(name(each.getList())).to(link(each)))
                .column("拟生效日", "Effective from", ListVersionJson::getEffectiveFrom)
                .column("成员数", "Members", each -> each.getMembers().size())
                .column("发送人", "Sent by", each -> visit.person(each.getSentBy()))
                .column("确认人", "Confirmed by", each -> visit.approver(each.getConfirmedBy()))
                .column("生效日", "In force from", ListVersionJson::getInForceFrom)
                .whenEmpty(
                        "尚无名单。请导入文件，或点击上表的名单逐个录入。", "None. Send a file, or open a list above and type its members."));
        if (maySend()) {
            page.add(new Form("lists", "导入名单", "Send lists")
                    .hint(
                            "须有名单、生效日和成员三栏。经另一人确认后，整份取代原名单。",
                            "Each row has a list, a date and a member. It replaces the whole list.")
                    .table("名单文件", "File of lists")
                    .answers(values -> SentTable.of(
                                    visit, values, content -> ComplianceCalls.proposeLists(visit.fund(), content))
                            .then(this::sent)));
        }
    }

    private void version(ListVersionJson it, List<ListVersionJson> all) {
        Optional<ListVersionJson> before = ListChanges.replacedBy(it, all, visit.today());
        page.add(new Facts(t("{}，第 {} 号", "{}, no. {}").with(name(it.getList()), it.getNumber()))
                .add("拟生效日", "Effective from", it.getEffectiveFrom())
                .add(
                        "取代",
                        "Replaces",
                        before.map(each -> Cell.of(t("第 {} 号", "No. {}").with(each.getNumber()))
                                        .to(link(each)))
                                .orElse(null))
                .add("发送人", "Sent by", visit.person(it.getSentBy()))
                .add("确认人", "Confirmed by", visit.approver(it.getConfirmedBy()))
                .add("生效日", "In force from", it.getInForceFrom()));
        page.add(Table.of(
                        "与原名单的差异",
                        "Changes",
                        ListChanges.between(
                                before.map(ListVersionJson::getMembers).orElse(List.of()), it.getMembers()))
                .column("成员", "Member", ListChanges.Change::member)
                .column(
                        "变动",
                        "Change",
                        each -> each.before() == null
                                ? t("新增", "Added")
                                : each.after() == null ? t("移出", "Removed") : t("条件变更", "Changed"))
                .column("原条件", "Before", each -> conditions(each.before()))
                .column("新条件", "After", each -> conditions(each.after()))
                .whenEmpty("成员没有变化。", "Its members are the same."));
        if (it.getConfirmedBy() == null
                && visit.is(SUPERVISOR)
                && !it.getSentBy().equals(visit.user().name())) {
            page.add(new Form("confirm", "确认名单", "Confirm the list")
                    .hint(
                            "自拟生效日和确认日中较晚的一日起生效，此后各日重新监督。",
                            "It counts from the later of its own day and this one, and those days are judged again.")
                    .date("date", "书面确认日（默认今天）", "Confirmed in writing on (default: today)")
                    .does(values -> visit.send(ComplianceCalls.confirmList(
                            visit.fund(), it.getNumber(), new ListConfirmationJson().date(values.date("date"))))));
        }
        page.add(members(it.getList(), it.getMembers()));
    }

    /** It starts from the latest confirmed version, even one that is not yet in force. */
    private void edit(String list, List<ListVersionJson> all) {
        Optional<ListVersionJson> base = ListChanges.inForce(all, list, LocalDate.MAX);
        List<ListMemberJson> members = base.map(ListVersionJson::getMembers).orElse(List.of());
        Table<ListMemberJson> table = members(list, members);
        page.add(table);
        if (!maySend()) {
            return;
        }
        Form form = new Form("change", "提交变更", "Propose the change")
                .hint(
                        "勾选上表中要移出的成员，在下面填写要加入的。经另一人确认后生效。",
                        "Tick the members that go, and type those that come. Someone else confirms it.")
                .wide()
                .date("effective_from!", "生效日", "Effective from")
                .preset(Collections.max(List.of(
                        visit.today(), base.map(ListVersionJson::getInForceFrom).orElse(LocalDate.MIN))))
                .lines("add", t("加入或修改", "Members to add or change"), List.of(1), (line, any) -> {
                    line.text("member!", "证券代码或名称", "Security or name");
                    if (list.equals("counterparties")) {
                        line.text("methods", "结算方式（不限则不填）", "Settlement methods, if not any");
                    }
                    line.date("through", "有效至", "Through");
                });
        table.choose(form, "remove", ListMemberJson::getMember);
        page.add(form.answers(values -> {
            if (base.isPresent()
                    && values.all("remove").isEmpty()
                    && values.lines("add").isEmpty()) {
                throw Failure.malformed(say("console.no-change"));
            }
            return sent(TypedRows.send(
                    visit, rows(list, members, values), rows -> ComplianceCalls.proposeLists(visit.fund(), rows)));
        }));
    }

    /** A list without members is one row without a member. */
    private static List<Map<String, String>> rows(String list, List<ListMemberJson> members, FormValues values) {
        Set<String> gone = new HashSet<>(values.all("remove"));
        values.lines("add")
                .forEach(line -> gone.add(Names.squeeze(line.text("member")).toUpperCase(Locale.ROOT)));
        List<List<String>> cells = Stream.concat(
                        members.stream()
                                .filter(each -> !gone.contains(each.getMember()))
                                .map(each -> List.of(
                                        each.getMember(),
                                        String.join(";", each.getMethods()),
                                        Objects.toString(each.getThrough(), ""))),
                        values.lines("add").stream()
                                .map(line -> List.of(line.text("member"), line.text("methods"), line.text("through"))))
                .toList();
        return (cells.isEmpty() ? List.of(List.of("", "", "")) : cells)
                .stream()
                        .map(row -> Map.of(
                                "list",
                                list,
                                "effective_from",
                                values.text("effective_from"),
                                "member",
                                row.get(0),
                                "methods",
                                row.get(1),
                                "through",
                                row.get(2)))
                        .toList();
    }

    private static Table<ListMemberJson> members(String list, List<ListMemberJson> members) {
        return Table.of(name(list).zh(), "Members", members)
                .column("成员", "Member", ListMemberJson::getMember)
                .column("结算方式", "Settlement methods", ListMemberJson::getMethods)
                .column("有效至", "Through", ListMemberJson::getThrough)
                .whenEmpty("没有成员。", "It has no member.");
    }

    private static List<Object> conditions(@Nullable ListMemberJson member) {
        return member == null
                ? List.of()
                : Stream.<Object>concat(
                                member.getMethods().stream(),
                                Stream.ofNullable(member.getThrough())
                                        .map(day -> t("至 {}", "through {}").with(day)))
                        .toList();
    }

    private Form.Result sent(ListVersionPageJson versions) {
        return versions.getItems().size() == 1
                ? Form.Result.go(link(versions.getItems().get(0)))
                : Form.Result.show();
    }

    private boolean maySend() {
        return visit.is(ACCOUNTANT, SUPERVISOR, MANAGER);
    }

    private Link link(ListVersionJson version) {
        return visit.link(Screen.LISTS).with("number", version.getNumber());
    }

    public static Text name(String list) {
        return FieldWords.code("list", list);
    }
}
