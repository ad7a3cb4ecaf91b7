package io.tuoguan.console.page.across;

import static io.tuoguan.console.view.Text.t;

import io.tuoguan.console.client.Failure;
import io.tuoguan.console.page.reference.ListsPage;
import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.CodeWords;
import io.tuoguan.console.view.Facts;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.LongList;
import io.tuoguan.console.view.Notice;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Text;
import io.tuoguan.console.view.Tone;
import io.tuoguan.contract.model.TaskJson;
import io.tuoguan.contract.model.TaskKindJson;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows all that waits for the user, in every fund and service, by deadline. It makes four calls. */
public record TasksPage(Visit visit, Page page) {

    private static final int ROWS = 100;

    public void build() {
        page.add(Form.filter()
                .field("search", "q", "基金代码、名称或管理人（可输入多个）", "Funds' codes, names or managers")
                .choice("kind", "事项", "Task", List.of(TaskKindJson.values())));
        List<MergedTasks> read = new ArrayList<>();
        LongList<TaskJson> tasks = LongList.at(visit.query(), "tasks", cursor -> {
            MergedTasks merged = read(cursor);
            if (read.isEmpty()) {
                read.add(merged);
            }
            return merged.part();
        });
        MergedTasks shown = read.get(0);
        shown.failures()
                .forEach((service, failure) -> page.add(new Notice(
                        Tone.BAD,
                        t("未能读取{}的待办事项，待办列表不完整。", "Tasks in {} could not be read, so the queue is incomplete.")
                                .with(CodeWords.of(service).text()),
                        failure.details())));
        Table<TaskJson> table = table(tasks);
        if (shown.failures().isEmpty()) {
            page.add(Facts.headline()
                    .add("待办事项", "Waiting for you", shown.total())
                    .add("净值", "NAVs", signOff(tasks.items())));
            page.add(table.whenEmpty("没有等待您办理的事项。", "Nothing waits for you."));
        } else if (!tasks.items().isEmpty()) {
            page.add(table);
        }
    }

    /** A file cannot show a notice, so an export fails where a service does. So does a request that all refuse. */
    private MergedTasks read(String cursor) {
        boolean exporting = visit.query().has("export");
        MergedTasks merged = MergedTasks.of(
                call -> visit.send(call.withQuery("q", visit.query().optional("q"))
                        .withQuery("kind", visit.query().optional("kind"))
                        .withQuery("cursor", cursor)),
                exporting ? Visit.LARGEST_PAGE : ROWS);
        for (Failure failure : merged.failures().values()) {
            if (exporting || failure.status() == 400) {
                throw failure;
            }
        }
        return merged;
    }

    private @Nullable Cell signOff(List<TaskJson> tasks) {
        return tasks.stream().anyMatch(task -> task.getKind() == TaskKindJson.NAV_SIGN_OFF)
                ? Cell.of(Screen.SIGN_OFF.label())
                        .to(visit.link(Screen.SIGN_OFF).with("q", visit.query().text("q")))
                : null;
    }

    private Table<TaskJson> table(LongList<TaskJson> tasks) {
        OffsetDateTime now = OffsetDateTime.now(Cell.CHINA);
        return Table.of("待办事项（按期限）", "Tasks by deadline", tasks)
                .column("期限", "Due", task -> due(task.getDue(), now))
                .column("事项", "Task", task -> Cell.of(task.getKind()).to(TaskLinks.of(task)))
                .column("代码", "Code", TaskJson::getFund)
                .column("基金", "Fund", TaskJson::getFundName)
                .column("日期", "Day", TaskJson::getDate)
                .column("内容", "About", TasksPage::about)
                .column("金额", "Amount", TaskJson::getAmount)
                .column("币种", "Currency", TaskJson::getCurrency)
                .column("录入人", "Entered by", each -> visit.person(each.getEnteredBy()))
                .column("负责人", "Owner", TaskJson::getOwner);
    }

    private static @Nullable Cell due(@Nullable OffsetDateTime due, OffsetDateTime now) {
        if (due == null) {
            return null;
        }
        ZonedDateTime inChina = due.atZoneSameInstant(Cell.CHINA);
        boolean wholeDay = inChina.toLocalTime().equals(LocalTime.of(23, 59, 59));
        Cell when = Cell.of(wholeDay ? inChina.toLocalDate() : due);
        return due.isBefore(now) ? Cell.status(t("{} 已逾期", "{} overdue").with(when.text()), Tone.BAD) : when;
    }

    private static List<Text> about(TaskJson task) {
        Text count = task.getCount() == null
                ? Text.NONE
                : t("{} 项待确认", "{} to confirm").with(task.getCount());
        return Stream.of(
                        category(task),
                        Cell.of(task.getSubject()).text(),
                        count,
                        Cell.of(task.getDetail()).text())
                .filter(text -> !text.isEmpty())
                .toList();
    }

    private static Text category(TaskJson task) {
        if (task.getKind() == TaskKindJson.TERMS) {
            return t("第 {} 版", "Version {}").with(task.getNumber());
        }
        if (task.getCategory() == null) {
            return Text.NONE;
        }
        return switch (task.getKind()) {
            case DUTY, NAV_DIFFERENCE -> Text.NONE;
            case FILE -> CodeWords.inGroup("file", task.getCategory());
            case LIST -> ListsPage.name(task.getCategory());
            default -> CodeWords.of(task.getCategory()).text();
        };
    }
}
