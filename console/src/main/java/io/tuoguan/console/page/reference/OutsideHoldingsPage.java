package io.tuoguan.console.page.reference;

import static io.tuoguan.console.session.Role.ACCOUNTANT;
import static io.tuoguan.console.session.Role.AUDITOR;
import static io.tuoguan.console.session.Role.CLERK;
import static io.tuoguan.console.session.Role.MANAGER;
import static io.tuoguan.console.session.Role.SUPERVISOR;
import static io.tuoguan.console.view.Text.t;

import io.tuoguan.console.page.FieldWords;
import io.tuoguan.console.page.SentTable;
import io.tuoguan.console.page.TypedRows;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Facts;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.FormValues;
import io.tuoguan.console.view.Notice;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Tone;
import io.tuoguan.contract.call.Call;
import io.tuoguan.contract.call.ComplianceCalls;
import io.tuoguan.contract.model.FactsReceiptJson;
import io.tuoguan.contract.model.OutsideHoldingJson;
import io.tuoguan.contract.model.OutsideStatementJson;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Shows what the fund's manager holds at other custodians, and takes its next statement of that. */
public record OutsideHoldingsPage(Visit visit, Page page) {

    public void build() {
        if (visit.is(ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR)) {
            page.add(Form.filter().date("date", "截至", "As of"));
            Optional<OutsideStatementJson> latest = visit.find(ComplianceCalls.getOutsideHoldings(visit.fund())
                    .to(visit.query().date("date")));
            latest.ifPresent(this::show);
            if (latest.isEmpty()) {
                page.add(Notice.of(
                        Tone.WAIT,
                        t(
                                "管理人尚未提供。合并计算管理人全部组合的限额因此缺少数据。",
                                "The manager has given none, so the limits on all its portfolios lack data.")));
            }
        }
        if (!visit.is(ACCOUNTANT, SUPERVISOR, MANAGER)) {
            return;
        }
        page.add(correcting(new Form("load", "导入其他托管人处的持仓", "Send the holdings")
                        .hint(
                                "适用于该管理人的全部基金，当日随即重新监督。",
                                "They serve all the manager's funds, whose day is judged again.")
                        .table("持仓文件", "File"))
                .answers(values -> SentTable.of(visit, values, content -> call(content, values))
                        .then(FactsPage::receipt)));
        page.add(correcting(new Form("none", "登记没有持仓", "Say that there are none").date("date!", "日期", "Day"))
                .does(values -> {
                    Map<String, String> row = new HashMap<>(Map.of("date", values.text("date")));
                    Stream.of("portfolio", "traits", "security", "kind", "quantity", "value")
                            .forEach(column -> row.put(column, ""));
                    TypedRows.send(visit, List.of(row), table -> call(table, values));
                }));
    }

    private void show(OutsideStatementJson statement) {
        page.add(Facts.headline().add("持仓日期", "Held on", statement.getDate()));
        page.add(Table.of("其他托管人处的持仓", "Holdings elsewhere", statement.getHoldings())
                .column("组合", "Portfolio", OutsideHoldingJson::getPortfolio)
                .column("组合性质", "It is among", each -> each.getTraits().stream()
                        .map(trait -> FieldWords.code("traits", trait))
                        .toList())
                .column("证券代码", "Security", OutsideHoldingJson::getSecurity)
                .column("品种", "Kind", each -> FieldWords.code("kind", each.getKind()))
                .column("发行人", "Issuer", OutsideHoldingJson::getIssuer)
                .column("数量", "Quantity", OutsideHoldingJson::getQuantity)
                .column("市值", "Value", OutsideHoldingJson::getValue)
                .whenEmpty("管理人声明当日没有持仓。", "The manager said that it held nothing there."));
    }

    private static Form correcting(Form form) {
        return form.field("checkbox", "correct", "更正：取代该日已有的全部持仓", "Replace all that is stored for that day");
    }

    private Call<FactsReceiptJson> call(byte[] table, FormValues values) {
        return ComplianceCalls.importOutsideHoldings(visit.fund(), table).correct(values.has("correct"));
    }
}
