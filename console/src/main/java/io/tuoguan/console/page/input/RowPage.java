package io.tuoguan.console.page.input;

import static io.tuoguan.console.session.Role.ACCOUNTANT;
import static io.tuoguan.console.view.Text.t;
import static io.tuoguan.core.message.Messages.say;

import io.tuoguan.console.client.Failure;
import io.tuoguan.console.page.FieldWords;
import io.tuoguan.console.page.RestatementDrafts;
import io.tuoguan.console.page.TypedRows;
import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.Facts;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.FormValues;
import io.tuoguan.console.view.Link;
import io.tuoguan.console.view.Page;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.InputRowJson;
import io.tuoguan.contract.model.InputRowPageJson;
import io.tuoguan.contract.model.RemovalJson;
import io.tuoguan.contract.model.RowCorrectionJson;
import io.tuoguan.core.Json;
import io.tuoguan.core.Sha256;
import java.time.LocalDate;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Shows one stored row, and corrects it in the way that its day allows: at once while no close has used it, and
 * otherwise by a restatement.
 */
public record RowPage(Visit visit, Page page) {

    /** The address names the row's content too, so that nobody corrects a row that has changed since they saw it. */
    static Link link(String fund, InputKind kind, InputRowJson row) {
        return (fund.isEmpty() ? Screen.MARKET_ROW : Screen.ROW)
                .link(fund)
                .with("kind", kind.code())
                .with("key", row.getCells().getOrDefault(kind.searched(), ""))
                .with("date", kind.day(row.getCells()).map(LocalDate::toString).orElse(""))
                .with("row", fingerprint(row));
    }

    public void build() {
        InputCalls calls = new InputCalls(visit);
        InputKind kind = InputKind.asked(visit);
        LocalDate date = visit.query().date("date");
        InputRowJson row =
                visit.all(calls.rows(kind, visit.query().text("key"), date, date), InputRowPageJson::getItems).stream()
                        .filter(each -> fingerprint(each).equals(visit.query().text("row")))
                        .findFirst()
                        .orElseThrow(() -> new Failure(404, "row-changed", List.of(say("valuation.row.changed"))));
        Facts facts = new Facts(kind.label());
        kind.columns().forEach(column -> facts.add(FieldWords.label(column), kind.shown(column, row.getCells())));
        page.add(facts.add("来源", "From", calls.source(row.getSource())));
        if (!visit.is(ACCOUNTANT)) {
            return;
        }
        if (isInClosedDay(kind, row)) {
            restating(kind, row);
        } else if (row.getSource().getShared() && !calls.isShared()) {
            page.add(new Facts(t("这是各基金共用的数据", "All funds share this row"))
                    .add(
                            "更正",
                            "Correct it",
                            Cell.of(t("在公共数据中更正", "Among the shared data")).to(link("", kind, row)))
                    .add(
                            "只改本基金的价格",
                            "For this fund alone",
                            kind != InputKind.PRICES
                                    ? null
                                    : Cell.of(t("提出商定价格", "Propose an agreed price"))
                                            .to(visit.link(Screen.NEW_ADJUSTMENT)
                                                    .with("kind", "price"))));
        } else {
            correcting(calls, kind, row);
        }
    }

    private boolean isInClosedDay(InputKind kind, InputRowJson row) {
        if (visit.fund().isEmpty() || kind.isReplaceable()) {
            return false;
        }
        LocalDate closed = visit.send(ValuationCalls.getFund(visit.fund())).getClosedThrough();
        return closed != null
                && kind.day(row.getCells()).filter(day -> !day.isAfter(closed)).isPresent();
    }

    private void correcting(InputCalls calls, InputKind kind, InputRowJson row) {
        RowFields fields = new RowFields(kind, row.getCells());
        Form form = new Form("correct", "更正此行", "Correct this row").wide();
        if (calls.isShared() && !kind.isReplaceable()) {
            form.hint(
                    "已有基金结到该日的，不能在此更正：请在各基金的“数据”中作追溯调整，或提出商定价格。",
                    "Once a fund has closed its day, restate it under that fund's Inputs, or agree a price.");
        }
        Function<FormValues, RowCorrectionJson> asked =
                values -> new RowCorrectionJson().was(row.getCells()).reason(values.text("reason"));
        page.add(fields.rare(RowsPage.confirming(
                        fields.usual(form, kind.isReplaceable()).text("reason!", "理由", "Reason")))
                .answers(values -> RowsPage.stored(
                        calls,
                        kind,
                        TypedRows.atFields(() -> visit.send(calls.correct(
                                kind,
                                asked.apply(values)
                                        .cells(fields.cells(values, kind.isReplaceable()))
                                        .confirm(values.has("confirm"))))))));
        if (!kind.isReplaceable()) {
            page.add(new Form("remove", "删除此行", "Remove this row")
                    .hint("原文件仍然保留。", "The file that it came from is kept.")
                    .text("reason!", "理由", "Reason")
                    .answers(values -> {
                        visit.send(calls.correct(kind, asked.apply(values).remove(true)));
                        return Form.Result.go(
                                calls.rowsPage(kind).with("key", visit.query().text("key")));
                    }));
        }
    }

    /** A restatement's row replaces the one with its key, so the key cannot be changed. */
    private void restating(InputKind kind, InputRowJson row) {
        RestatementDrafts drafts = new RestatementDrafts(visit);
        RowFields fields = new RowFields(kind, row.getCells());
        Form form = new Form("restate", "起草追溯调整", "Draft a restatement")
                .hint(
                        "该日已结账。更正只对本基金有效；先预览影响，经另一人复核后才生效。",
                        "Its day is closed. The correction binds this fund alone. You see its effect first, and"
                                + " someone else approves it.")
                .wide();
        page.add(fields.rare(RestatementDrafts.asking(fields.usual(form, true)))
                .answers(values -> drafts.withRow(values, kind.code(), fields.cells(values, true))));
        if (!kind.isMarketData()) {
            RemovalJson removal = new RemovalJson()
                    .kind(RemovalJson.KindEnum.valueOf(kind.name()))
                    .ref(row.getCells().get("ref"));
            page.add(RestatementDrafts.asking(new Form("remove", "起草撤销此行", "Draft its removal"))
                    .answers(values -> drafts.preview(drafts.draft(values, List.of(removal)))));
        }
    }

    private static String fingerprint(InputRowJson row) {
        return Sha256.of(Json.write(List.of(row.getSource().getShared(), new TreeMap<>(row.getCells()))))
                .substring(0, 16);
    }
}
