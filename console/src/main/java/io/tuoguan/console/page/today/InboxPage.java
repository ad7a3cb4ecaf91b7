package io.tuoguan.console.page.today;

import static io.tuoguan.console.session.Role.ACCOUNTANT;
import static io.tuoguan.console.session.Role.CLERK;
import static io.tuoguan.console.view.Text.t;

import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.Notice;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Tone;
import io.tuoguan.contract.model.InboxItemJson;
import java.util.List;
import java.util.Optional;

/** Shows every file that needs a person or has not come, or the one file that a task names. */
public record InboxPage(Visit visit, Page page) {

    public void build() {
        InboxBlocks inbox = new InboxBlocks(visit, page, Integer.MAX_VALUE);
        String number = visit.query().text("number");
        List<InboxItemJson> items = InboxBlocks.needingAPerson(visit).stream()
                .filter(item ->
                        number.isEmpty() || number.equals(item.getNumber().toString()))
                .toList();
        if (items.isEmpty()) {
            page.add(Notice.of(
                    Tone.GOOD,
                    number.isEmpty()
                            ? t("没有待处理的文件。", "No file needs a person.")
                            : t("该文件已不在待处理之列。", "That file no longer needs a person.")));
        }
        Optional<Form> dismissal = inbox.showNeedingAPerson(items);
        if (visit.is(ACCOUNTANT, CLERK)) {
            page.add(new DropZone(visit).form());
            dismissal.ifPresent(page::add);
        }
        if (number.isEmpty()) {
            inbox.showNotCome(InboxBlocks.notCome(visit, visit.query().date("date")));
        }
    }
}
