package io.tuoguan.console.page.input;

import static io.tuoguan.console.session.Role.ACCOUNTANT;
import static io.tuoguan.console.view.Text.t;

import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.CodeWords;
import io.tuoguan.console.view.Facts;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.Link;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.contract.model.ImportJson;
import io.tuoguan.contract.model.ImportPageJson;
import io.tuoguan.contract.model.WithdrawalJson;
import java.util.Optional;

/** Lists the files that were kept, gives one back as it was sent, and withdraws its rows. */
public record ImportsPage(Visit visit, Page page) {

    public void build() {
        InputCalls calls = new InputCalls(visit);
        if (visit.query().has("number")) {
            one(calls, visit.send(calls.kept(visit.query().wholeNumber("number"))));
            return;
        }
        page.add(Form.filter().options("kind", t("数据类别", "Kind"), InputKind.options(visit)));
        Link here = visit.link(calls.isShared() ? Screen.MARKET_IMPORTS : Screen.IMPORTS);
        page.add(Table.of(
                        "导入记录",
                        "Imports",
                        visit.slice(
                                calls.imports().withQuery("kind", visit.query().optional("kind")),
                                ImportPageJson::getItems))
                .column("批次", "No.", ImportJson::getNumber)
                .column("文件", "File", each -> Cell.of(each.getName()).to(here.with("number", each.getNumber())))
                .column("类别", "Kind", each -> CodeWords.inGroup("file", each.getKind()))
                .column("导入人", "Sent by", each -> visit.person(each.getReceivedBy()))
                .column("时间", "At", ImportJson::getReceivedAt)
                .column("已撤回的行数", "Rows withdrawn", ImportJson::getWithdrawnRows)
                .whenEmpty("尚未导入文件。", "No file has been kept."));
    }

    private void one(InputCalls calls, ImportJson it) {
        Optional<InputKind> kind = InputKind.of(visit).stream()
                .filter(each -> each.code().equals(it.getKind()))
                .findFirst();
        page.offer(
                it.getKind().equals("original") ? it.getName() + ".gz" : it.getName(),
                t("原文件", "The file"),
                () -> visit.send(calls.file(it.getNumber())));
        page.add(new Facts(t("第 {} 号导入", "Import {}").with(it.getNumber().toString()))
                .add("文件", "File", it.getName())
                .add("类别", "Kind", CodeWords.inGroup("file", it.getKind()))
                .add("导入人", "Sent by", visit.person(it.getReceivedBy()))
                .add("时间", "At", it.getReceivedAt())
                .add("SHA-256", "SHA-256", it.getSha256())
                .add("已撤回的行数", "Rows withdrawn", it.getWithdrawnRows())
                .add(
                        "查看",
                        "See",
                        kind.map(each -> Cell.of(t("其中仍然有效的数据", "Its rows that still count"))
                                        .to(calls.rowsPage(each).with("number", it.getNumber())))
                                .orElse(null)));
        if (visit.is(ACCOUNTANT)
                && it.getWithdrawnRows() == null
                && kind.filter(each -> !each.isReplaceable()).isPresent()) {
            page.add(new Form("withdraw", "撤回导入", "Withdraw it")
                    .hint(
                            "撤回其中晚于最后结账日的各行，之后可以导入正确的文件。原文件仍然保留。",
                            "Its rows after the last close are taken back, so that the right file can be sent."
                                    + " The file is kept.")
                    .text("reason!", "理由", "Reason")
                    .does(values -> visit.send(
                            calls.withdraw(it.getNumber(), new WithdrawalJson().reason(values.text("reason"))))));
        }
    }
}
