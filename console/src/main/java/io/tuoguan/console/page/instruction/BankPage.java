package io.tuoguan.console.page.instruction;

import static io.tuoguan.console.session.Role.ACCOUNTANT;
import static io.tuoguan.console.session.Role.CLERK;
import static io.tuoguan.console.view.Text.t;
import static java.util.Objects.requireNonNullElse;

import io.tuoguan.console.page.CashDifferences;
import io.tuoguan.console.page.SentTable;
import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.Facts;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.Notice;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Tone;
import io.tuoguan.contract.call.InstructionCalls;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.BankEntryJson;
import io.tuoguan.contract.model.BankEntryPageJson;
import io.tuoguan.contract.model.CashBreakJson;
import io.tuoguan.contract.model.CashReconciliationJson;
import io.tuoguan.contract.model.CustodyAccountJson;
import io.tuoguan.contract.model.LedgerCashJson;
import java.time.LocalDate;
import java.util.List;

/** Shows a day's reconciliation of each custody account with the bank, and the bank's entries. It takes statements. */
public record BankPage(Visit visit, Page page) {

    public void build() {
        List<String> currencies = visit.send(InstructionCalls.listCustodyAccounts(visit.fund())).getItems().stream()
                .map(CustodyAccountJson::getCurrency)
                .toList();
        if (currencies.isEmpty()) {
            page.add(Notice.of(
                    Tone.WAIT,
                    t("尚未登记托管账户。请清算员先在“头寸”中登记。", "No custody account. A clerk registers one under Cash forecast.")));
            return;
        }
        LocalDate day = requireNonNullElse(
                visit.query().date("date"),
                visit.send(ValuationCalls.listOpenItems(visit.fund()).limit(1)).getAsOf());
        page.add(Form.filter().date("date", "日期", "Day").preset(day).date("from", "流水起始日", "Entries from"));
        currencies.forEach(currency ->
                account(currency, visit.send(InstructionCalls.getCashReconciliation(visit.fund(), currency, day))));
        if (visit.is(CLERK, ACCOUNTANT)) {
            page.add(new Form("statement", "导入银行对账单", "Send a statement")
                    .hint(
                            "可用 camt 报文或银行导出的表格。重复导入不会重复入账。",
                            "A camt message or the bank's table. Sending it again books nothing twice.")
                    .choice("currency!", "币种", "Currency", currencies)
                    .preset(currencies.get(0))
                    .table("对账单", "Statement")
                    .answers(values -> SentTable.of(
                                    visit,
                                    values,
                                    content -> InstructionCalls.importStatement(
                                            visit.fund(), values.text("currency"), content))
                            .stay()));
        }
    }

    private void account(String currency, CashReconciliationJson day) {
        LedgerCashJson ledger = day.getLedger();
        page.add(Facts.headline()
                .add("币种", "Currency", currency)
                .add("银行余额", "The bank's balance", day.getBankBalance())
                .add("托管账户余额", "Our account", day.getBalance())
                .add("账面余额", "The ledger's", ledger == null ? null : ledger.getBalance()));
        page.add(Table.of(currency + " 对账差异", "Breaks in " + currency, day.getBreaks())
                .column("类型", "Kind", CashBreakJson::getKind)
                .column("流水号", "Reference", CashBreakJson::getRef)
                .column("金额", "Amount", CashBreakJson::getAmount)
                .column("说明", "Why", CashBreakJson::getMessage)
                .whenEmpty("与银行一致。", "It agrees with the bank."));
        if (ledger != null && !ledger.getItems().isEmpty()) {
            page.add(CashDifferences.table(currency, ledger.getItems()));
        }
        List<BankEntryJson> unknown = visit.all(
                InstructionCalls.listBankEntries(visit.fund(), currency).unidentified(true),
                BankEntryPageJson::getItems);
        if (!unknown.isEmpty()) {
            page.add(entries(
                    Table.of(currency + " 未认领的流水（点击流水号，选择对应的款项）", "Unidentified in " + currency, unknown), currency));
            if (visit.is(CLERK)) {
                page.add(BankEntryPage.classification(visit, currency, unknown));
            }
        }
        LocalDate from = requireNonNullElse(visit.query().date("from"), day.getDate());
        page.add(entries(
                        Table.of(
                                currency + " 银行流水",
                                "Entries in " + currency,
                                visit.all(
                                        InstructionCalls.listBankEntries(visit.fund(), currency)
                                                .from(from)
                                                .to(day.getDate()),
                                        BankEntryPageJson::getItems)),
                        currency)
                .column("认领为", "Matched to", BankEntryPage::match)
                .whenEmpty("此期间没有流水。", "The bank has reported none for these days."));
    }

    private Table<BankEntryJson> entries(Table<BankEntryJson> table, String currency) {
        return table.column("流水号", "Reference", each -> Cell.of(each.getRef())
                        .to(visit.link(Screen.BANK_ENTRY)
                                .with("currency", currency)
                                .with("ref", each.getRef())))
                .column("日期", "Day", BankEntryJson::getDate)
                .column("金额（付款为负）", "Amount (paid out: −)", BankEntryJson::getAmount)
                .column("摘要", "Text", BankEntryJson::getText);
    }
}
