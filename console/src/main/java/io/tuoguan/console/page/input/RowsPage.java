package io.tuoguan.console.page.input;

import static io.tuoguan.console.session.Role.ACCOUNTANT;
import static io.tuoguan.console.view.Text.t;

import io.tuoguan.console.page.FieldWords;
import io.tuoguan.console.page.RestatementDrafts;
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
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.InputRowJson;
import io.tuoguan.contract.model.InputRowPageJson;
import io.tuoguan.contract.model.ReceiptJson;
import io.tuoguan.contract.model.SavedMappingPageJson;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Lists the stored rows of one kind of input, and takes more from a file or from the keyboard. */
public record RowsPage(Visit visit, Page page) {

    public void build() {
        InputCalls calls = new InputCalls(visit);
        InputKind kind = InputKind.asked(visit);
        FormValues query = visit.query();
        // A market's prices are too many to start from the first.
        LocalDate from = query.texts().containsKey("kind") || !calls.isShared()
                ? query.date("from")
                : visit.today().minusWeeks(1);
        page.add(Form.filter()
                .options("kind!", t("数据类别", "Kind"), InputKind.options(visit))
                .preset(kind.code())
                .field("search", "key", "证券代码、币种或编号", "Security, currency or reference")
                .date("from", "起始日", "From")
                .preset(from)
                .date("to", "截止日", "To"));
        Call<InputRowPageJson> wanted = calls.rows(kind, query.optional("key"), from, query.date("to"))
                .withQuery("number", query.has("number") ? query.wholeNumber("number") : null);
        Table<InputRowJson> table =
                Table.of(kind.label().zh(), "Rows", visit.slice(wanted, InputRowPageJson::getItems));
        for (String column : kind.columns()) {
            Text label = FieldWords.label(column);
            table.column(
                    label.zh(),
                    label.en(),
                    row -> column.equals(kind.searched())
                            ? Cell.of(row.getCells().get(column)).to(RowPage.link(visit.fund(), kind, row))
                            : kind.shown(column, row.getCells()));
        }
        page.add(table.column(
                        "公共数据",
                        "Shared",
                        row -> (!calls.isShared() && row.getSource().getShared()) ? true : null)
                .column("来源", "From", row -> calls.source(row.getSource()))
                .whenEmpty("没有符合条件的数据。", "No row fits."));
        if (visit.is(ACCOUNTANT)) {
            page.add(file(calls, kind));
            page.add(typed(calls, kind));
        }
    }

    private Form file(InputCalls calls, InputKind kind) {
        List<Form.Option> mappings = visit.all(ValuationCalls.listMappings(), SavedMappingPageJson::getItems).stream()
                .map(each -> Form.Option.of(each.getSource()))
                .distinct()
                .toList();
        Form form = new Form("load", t("导入{}文件", "Send a file: {}").with(kind.label()))
                .hint("整份接收或整份拒收。重复导入不会重复入账。", "It is taken whole or not at all. Sending it again adds nothing twice.")
                .table("文件", "File");
        if (!mappings.isEmpty()) {
            form.options("source", t("文件映射", "Mapping"), mappings);
        }
        return confirming(form.field("checkbox", "dry", "试导入，不保存", "Dry run")).answers(values -> SentTable.of(
                        visit, values, content -> calls.load(kind.code(), content)
                                .withQuery("source", values.optional("source"))
                                .withQuery("dryRun", values.has("dry"))
                                .withQuery("confirm", values.has("confirm")))
                .then(receipt -> Form.Result.show(new Facts(
                                values.has("dry") ? t("已核对，未保存", "Checked, and not stored") : t("已导入", "Stored"))
                        .add("行数", "Rows", receipt.getRows())
                        .add("新增", "New", receipt.getAdded())
                        .add("已有", "Already stored", receipt.getUnchanged())
                        .add(
                                "查看",
                                "See",
                                receipt.getNumber() == null
                                        ? null
                                        : Cell.of(t("本次导入的数据", "Its rows"))
                                                .to(calls.rowsPage(kind).with("number", receipt.getNumber()))))));
    }

    private Form typed(InputCalls calls, InputKind kind) {
        RowFields fields = new RowFields(kind, Map.of());
        Form form = confirming(fields.usual(new Form("add", "录入一行", "Add a row"), false));
        if (!calls.isShared() && !kind.isReplaceable()) {
            form.text("reason", "补录已结账日的理由", "Reason, if its day is closed")
                    .help("填写后起草追溯调整，经另一人复核才生效。", "It then drafts a restatement, which someone else approves.");
        }
        return fields.rare(form).answers(values -> {
            Map<String, String> cells = fields.cells(values, false);
            if (values.has("reason")) {
                return new RestatementDrafts(visit).withRow(values, kind.code(), cells);
            }
            ReceiptJson receipt = TypedRows.send(visit, List.of(cells), table -> calls.load(kind.code(), table)
                    .withQuery("confirm", values.has("confirm")));
            return stored(calls, kind, receipt);
        });
    }

    /** Leads to the row that was stored, unless there are notes to read. */
    static Form.Result stored(InputCalls calls, InputKind kind, ReceiptJson receipt) {
        return new SentTable<>(receipt)
                .then(any ->
                        Form.Result.go(calls.rowsPage(kind).with("number", Objects.toString(receipt.getNumber(), ""))));
    }

    static Form confirming(Form form) {
        return form.field("checkbox", "confirm", "数字虽然反常，但已核实无误", "A figure that looks wrong has been checked");
    }
}
