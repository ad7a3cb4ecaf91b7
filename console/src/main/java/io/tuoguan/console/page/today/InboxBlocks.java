package io.tuoguan.console.page.today;

import static io.tuoguan.console.view.Text.t;
import static java.util.Objects.requireNonNullElse;

import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.CodeWords;
import io.tuoguan.console.view.Facts;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.Link;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Text;
import io.tuoguan.console.view.Tone;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.InboxItemJson;
import io.tuoguan.contract.model.InboxItemPageJson;
import io.tuoguan.contract.model.MissingFileJson;
import io.tuoguan.contract.model.MissingFilePageJson;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Shows the files that need a person, and the expected ones that have not come.
 *
 * @param most the rows of each table; a link leads to the rest
 */
record InboxBlocks(Visit visit, Page page, int most) {

    private static final int NAMED_FUNDS = 6;

    /** One file that any number of funds wait for. */
    private record Awaited(
            boolean late,
            LocalDate date,
            String kind,
            String priceType,
            String of,
            @Nullable OffsetDateTime dueBy) {
        Awaited(MissingFileJson file) {
            this(
                    file.getLate(),
                    file.getDate(),
                    file.getKind(),
                    requireNonNullElse(file.getPriceType(), ""),
                    requireNonNullElse(file.getOf(), ""),
                    file.getDueBy());
        }

        Text name() {
            Text file = CodeWords.of("file." + kind).text();
            return of.isEmpty()
                    ? file
                    : priceType.isEmpty()
                            ? t("{}（{}）", "{} ({})").with(file, of)
                            : t("{}（{} {}）", "{} ({}, {})")
                                    .with(
                                            file,
                                            of,
                                            CodeWords.of("price." + priceType).text());
        }
    }

    static List<InboxItemJson> needingAPerson(Visit visit) {
        return visit.all(ValuationCalls.listInboxItems(), InboxItemPageJson::getItems);
    }

    /** They hold no messages, so the service need not translate them. */
    static List<MissingFileJson> notCome(Visit visit, @Nullable LocalDate date) {
        return visit.inEnglish().all(ValuationCalls.listMissingFiles().date(date), MissingFilePageJson::getItems);
    }

    /** Returns the form that dismisses an item, if there is one to dismiss. */
    Optional<Form> showNeedingAPerson(List<InboxItemJson> all) {
        if (all.isEmpty()) {
            return Optional.empty();
        }
        List<InboxItemJson> items = all.subList(0, Math.min(most, all.size()));
        show(
                Table.of("待处理的文件", "Files that need a person", items)
                        .column("编号", "No.", item -> String.valueOf(item.getNumber()))
                        .column("文件", "File", InboxItemJson::getPath)
                        .column(
                                "类别",
                                "Kind",
                                item -> item.getKind() == null ? null : CodeWords.of("file." + item.getKind()))
                        .column("基金", "Fund", InboxItemJson::getFund)
                        .column(
                                "状态",
                                "Status",
                                item -> item.getStatus() == InboxItemJson.StatusEnum.WAITING
                                        ? Cell.status(t("等待重试", "Waiting"), Tone.WARN)
                                        : Cell.status(t("已拒收", "Refused"), Tone.BAD))
                        .column("起始", "Since", InboxItemJson::getSince)
                        .column("原因", "Cause", InboxItemJson::getCause),
                all.size());
        return Optional.of(new Form("dismiss", "忽略文件", "Dismiss a file")
                .hint(
                        "将不再需要导入的文件移出待处理列表。更正后的同名文件导入后会自动移出。",
                        "Takes a file that need not be imported off the list."
                                + " A corrected file of the same name does so by itself.")
                .choice(
                        "item!",
                        "文件",
                        "File",
                        items.stream()
                                .map(item -> item.getNumber() + " " + item.getPath())
                                .toList())
                .does(values -> dismiss(items, values.text("item"))));
    }

    void showNotCome(List<MissingFileJson> files) {
        Map<Awaited, List<String>> waiting = new LinkedHashMap<>();
        files.forEach(file -> waiting.computeIfAbsent(new Awaited(file), absent -> new ArrayList<>())
                .add(file.getFund()));
        if (waiting.isEmpty()) {
            return;
        }
        List<Map.Entry<Awaited, List<String>>> rows = waiting.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(
                        Comparator.comparing((Awaited each) -> !each.late).thenComparing(Awaited::date)))
                .limit(most)
                .toList();
        show(
                Table.of("未到的文件", "Files that have not come", rows)
                        .column("文件", "File", row -> row.getKey().name())
                        .column("估值日", "Day", row -> row.getKey().date)
                        .column("应到时间", "Due by", row -> row.getKey().dueBy)
                        .column(
                                "状态",
                                "Status",
                                row -> row.getKey().late
                                        ? Cell.status(t("已超时", "Late"), Tone.BAD)
                                        : Cell.status(t("未到", "Awaited"), Tone.WAIT))
                        .column("基金数", "Funds", row -> row.getValue().size())
                        .column("涉及基金", "Which", row -> row.getValue().stream()
                                .limit(NAMED_FUNDS)
                                .collect(Collectors.joining(
                                        ", ", "", row.getValue().size() > NAMED_FUNDS ? " …" : ""))),
                waiting.size());
    }

    /** A table that is cut short has no export, which would be cut short too. */
    private void show(Table<?> table, int rows) {
        page.add(rows > most ? table.once() : table);
        if (rows > most) {
            Link all = visit.link(Screen.INBOX).with("date", visit.query().text("date"));
            page.add(new Facts(Text.NONE)
                    .add(
                            t("上表只列出前 {} 项", "Only the first {} are above").with(most),
                            Cell.of(t("查看全部文件", "See all files")).to(all)));
        }
    }

    private void dismiss(List<InboxItemJson> items, String chosen) {
        items.stream()
                .filter(item -> chosen.startsWith(item.getNumber() + " "))
                .forEach(item -> visit.send(ValuationCalls.dismissInboxItem(item.getNumber())));
    }
}
