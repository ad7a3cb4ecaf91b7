package io.tuoguan.console.page.across;

import static io.tuoguan.console.view.Text.t;

import io.tuoguan.console.client.Failure;
import io.tuoguan.console.client.Pending;
import io.tuoguan.console.page.reference.ListsPage;
import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.Link;
import io.tuoguan.console.view.LongList;
import io.tuoguan.console.view.Notice;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Text;
import io.tuoguan.console.view.Tone;
import io.tuoguan.contract.call.Call;
import io.tuoguan.contract.call.ComplianceCalls;
import io.tuoguan.contract.call.InstructionCalls;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.InstructionStateJson;
import io.tuoguan.contract.model.MatchJson;
import io.tuoguan.contract.model.MatchKindJson;
import io.tuoguan.contract.model.MatchPageJson;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Shows what the header's search finds in the user's funds, with a table for each kind of thing. */
public record SearchPage(Visit visit, Page page) {

    public void build() {
        page.add(Form.filter().field("search", "q", "基金、证券、机构或指令", "Fund, security, party or instruction"));
        if (!visit.query().has("q")) {
            page.add(Notice.of(Tone.WAIT, t("请输入代码、名称或编号的任意一部分。", "Type any part of a code, a name or a reference.")));
            return;
        }
        List<MatchKindJson> kinds =
                Screen.TASKS.admits(visit.user()) ? List.of(MatchKindJson.values()) : List.of(MatchKindJson.FUND);
        Map<MatchKindJson, Pending<LongList<MatchJson>>> asked = new LinkedHashMap<>();
        kinds.forEach(kind -> asked.put(kind, Pending.of(() -> find(kind))));
        boolean nothing = true;
        for (Map.Entry<MatchKindJson, Pending<LongList<MatchJson>>> each : asked.entrySet()) {
            nothing &= !show(each.getKey(), each.getValue());
        }
        if (nothing) {
            page.add(Notice.of(
                    Tone.WAIT,
                    t("没有找到“{}”。", "Nothing was found for “{}”.")
                            .with(visit.query().text("q"))));
        }
    }

    private LongList<MatchJson> find(MatchKindJson kind) {
        String text = visit.query().text("q");
        Call<MatchPageJson> search =
                switch (kind) {
                    case INSTRUCTION -> InstructionCalls.searchInstruction().q(text);
                    case LISTED_PARTY -> ComplianceCalls.searchCompliance().q(text);
                    default -> ValuationCalls.searchValuation().q(text).kind(kind.toString());
                };
        return LongList.at(
                visit.query(),
                kind.toString(),
                cursor -> visit.page(search.withQuery("limit", Visit.LARGEST_PAGE), MatchPageJson::getItems, cursor));
    }

    /** Returns whether it had anything to show. A search that failed is never taken for one that found nothing. */
    private boolean show(MatchKindJson kind, Pending<LongList<MatchJson>> answer) {
        Text title = Cell.of(kind).text();
        try {
            LongList<MatchJson> found = answer.get();
            if (!found.items().isEmpty()) {
                page.add(columns(kind, Table.of(title.zh(), title.en(), found)));
            }
            return !found.items().isEmpty();
        } catch (Failure failure) {
            if (failure.status() == 400) {
                throw failure;
            }
            page.add(new Notice(
                    Tone.BAD,
                    t("未能搜索：{}。请稍后重试。", "Not searched: {}. Try again shortly.").with(title),
                    failure.details()));
            return true;
        }
    }

    private Table<MatchJson> columns(MatchKindJson kind, Table<MatchJson> table) {
        table.column("代码", "Code", MatchJson::getFund)
                .column("基金", "Fund", each -> Cell.of(each.getFundName()).to(link(each)));
        return switch (kind) {
            case FUND ->
                table.column("管理人", "Manager", MatchJson::getParty).column("已结至", "Closed through", MatchJson::getDate);
            case HOLDING, ISSUER ->
                table.column("证券代码", "Security", MatchJson::getCode)
                        .column("证券名称", "Name", MatchJson::getName)
                        .column("发行人", "Issuer", MatchJson::getParty)
                        .column("估值日", "Day", MatchJson::getDate)
                        .column("数量", "Quantity", MatchJson::getQuantity)
                        .column("市值", "Value", MatchJson::getAmount);
            case COUNTERPARTY ->
                table.column("交易对手", "Counterparty", MatchJson::getParty)
                        .column("最近交易日", "Last deal", MatchJson::getDate);
            case LISTED_PARTY ->
                table.column("机构", "Party", MatchJson::getParty)
                        .column("名单", "List", each -> ListsPage.name(each.getCategory()))
                        .column("生效日", "In force from", MatchJson::getDate);
            case INSTRUCTION ->
                table.column("编号", "Reference", each -> Cell.of(each.getCode()).to(link(each)))
                        .column("状态", "State", each -> InstructionStateJson.fromValue(each.getCategory()))
                        .column("划款日", "Pay date", MatchJson::getDate)
                        .column("用途", "Purpose", MatchJson::getName)
                        .column("收款人", "Payee", MatchJson::getParty)
                        .column("金额", "Amount", MatchJson::getAmount)
                        .column("币种", "Currency", MatchJson::getCurrency);
        };
    }

    private Link link(MatchJson match) {
        String fund = match.getFund();
        return switch (match.getKind()) {
            case FUND -> (Screen.OVERVIEW.admits(visit.user()) ? Screen.OVERVIEW : Screen.DISTRIBUTION).link(fund);
            case HOLDING, ISSUER -> Screen.VALUATION.link(fund).with("date", match.getDate());
            case COUNTERPARTY ->
                Screen.VOUCHERS.link(fund).with("from", match.getDate()).with("to", match.getDate());
            case LISTED_PARTY -> Screen.LISTS.link(fund).with("number", match.getNumber());
            case INSTRUCTION -> Screen.INSTRUCTION.link(fund).with("number", match.getNumber());
        };
    }
}
