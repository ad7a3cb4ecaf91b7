package io.tuoguan.console.page.instruction;

import static io.tuoguan.console.session.Role.MANAGER;
import static io.tuoguan.console.view.Text.t;

import io.tuoguan.console.page.FieldWords;
import io.tuoguan.console.page.SentTable;
import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Facts;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.FormValues;
import io.tuoguan.console.view.Notice;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Tone;
import io.tuoguan.contract.call.InstructionCalls;
import io.tuoguan.contract.model.CustodyAccountJson;
import io.tuoguan.contract.model.InstructionCheckJson;
import io.tuoguan.contract.model.InstructionKindJson;
import io.tuoguan.contract.model.InstructionRequestJson;
import io.tuoguan.contract.model.SettlementJson;
import io.tuoguan.core.Names;
import io.tuoguan.core.Upload;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Checks or sends one instruction, or a file of them. A clerk keys in a fax here. */
public record SendInstructionPage(Visit visit, Page page) {

    private static final String[] TRADES = {"purchase", "sale", "t0_settlement", "ipo", "deposit"};

    public void build() {
        List<CustodyAccountJson> accounts =
                visit.send(InstructionCalls.listCustodyAccounts(visit.fund())).getItems();
        if (accounts.isEmpty()) {
            page.add(Notice.of(
                    Tone.WARN,
                    t(
                            "尚未登记托管账户。请清算员先在“头寸”中登记。",
                            "It has no custody account. A clerk registers one under Cash forecast.")));
        }
        Form form = new Form("send", "发送指令", "Send the instruction")
                .hint(
                        "预审只看结果，不保存指令。同一编号重复发送不会重复付款。",
                        "A check stores no instruction. Sending a reference again pays nothing twice.")
                .text("ref!", "指令编号", "Reference")
                .choice("kind!", "类型", "Kind", List.of(InstructionKindJson.values()))
                .preset("expense")
                .text("purpose!", "用途", "Purpose")
                .choice(
                        "currency!",
                        "付款账户的币种",
                        "Currency of the account",
                        Stream.concat(Stream.of("CNY"), accounts.stream().map(CustodyAccountJson::getCurrency))
                                .distinct()
                                .toList())
                .figure("amount!", "金额", "Amount")
                .text("amountInWords", "大写金额", "In capitals")
                .date("payDate!", "付款日", "Pay on")
                .field("time", "arriveBy", "到账时间", "Arrive by")
                .text("payeeName!", "收款人", "Payee")
                .text("payeeAccount!", "收款账号", "Payee's account")
                .text("payeeBank!", "收款行", "Payee's bank")
                .text("payeeBankCode", "大额支付行号", "Bank code");
        ofTrades(ofDebts(form))
                .field("checkbox", "repeatIntended", "与另一笔相似，但并非重复", "It is meant, although it looks like another")
                .field("files", "attachments", "附件", "Attachments");
        if (!visit.is(MANAGER)) {
            form.text("sender!", "传真上的发送人", "Sender on the fax")
                    .field("checkbox", "seal", "印鉴相符", "The seal matches")
                    .field("file", "scan!", "传真件", "The fax");
        }
        page.add(form.wide()
                .button("send", "发送指令", "Send the instruction")
                .button("check", "预审", "Only check it")
                .answers(values ->
                        values.pressed("check") ? check(request(values, accounts)) : send(request(values, accounts))));
        page.add(new Form("batch", "批量发送", "Send a batch")
                .hint("每行一笔指令。", "It has one instruction on each row.")
                .table("指令表格", "A table of instructions")
                .answers(values -> SentTable.of(
                                visit, values, content -> InstructionCalls.sendInstructionBatch(visit.fund(), content))
                        .then(sent -> Form.Result.go(visit.link(Screen.INSTRUCTIONS)))));
    }

    private Form ofDebts(Form form) {
        List<SettlementJson> owed = visit.send(InstructionCalls.listSettlements(visit.fund())).getItems().stream()
                .filter(each -> each.getUninstructed().signum() < 0)
                .toList();
        List<String> fees = owed.stream()
                .filter(each -> each.getKind() == SettlementJson.KindEnum.FEE)
                .map(each -> each.getKey().split(":", -1)[1])
                .toList();
        return form.choice("expense", "费用类别", "Kind of expense", List.of(InstructionRequestJson.ExpenseEnum.values()))
                .onlyWhen("kind", "expense")
                .date("incurredOn", "发生日", "Incurred on")
                .onlyWhen("kind", "expense")
                .text("fee", "费用", "Fee")
                .suggesting(FieldWords.options("fee", fees))
                .onlyWhen("kind", "fee")
                .text("claim", "清算方案中的编号", "Claim of the liquidation")
                .onlyWhen("kind", "liquidation")
                .text("item", "未交收款项", "Open item")
                .suggesting(owed.stream()
                        .map(each -> new Form.Option(
                                each.getKey(),
                                t("{}，{}", "{}, {}").with(FieldWords.item(each.getKey()), each.getUninstructed())))
                        .toList())
                .onlyWhen("kind", "other", "expense")
                .date("settlesOn", "交收日（与付款日不同时）", "Settles on, if not the pay date")
                .onlyWhen("kind", "registrar", "exchange_settlement", "dividend")
                .text("toCurrency", "买入币种", "Currency bought")
                .onlyWhen("kind", "currency_exchange")
                .figure("toAmount", "买入金额", "Amount bought")
                .onlyWhen("kind", "currency_exchange");
    }

    private static Form ofTrades(Form form) {
        return form.text("tradeRef", "成交编号", "Trade's reference")
                .onlyWhen("kind", TRADES)
                .date("tradeDate", "成交日（与付款日不同时）", "Traded on, if not the pay date")
                .onlyWhen("kind", TRADES)
                .text("security", "证券代码", "Security")
                .onlyWhen("kind", TRADES)
                .figure("quantity", "数量", "Quantity")
                .onlyWhen("kind", TRADES)
                .figure("tradeFees", "其中交易费用", "Fees in the amount")
                .onlyWhen("kind", TRADES)
                .text("counterparty", "交易对手或存款银行", "Counterparty or bank")
                .onlyWhen("kind", TRADES)
                .text("settlementMethod", "结算方式", "Settlement method")
                .onlyWhen("kind", TRADES)
                .options(
                        "collateralKind",
                        t("担保物种类（回购）", "Kind of collateral, for a repo"),
                        FieldWords.options("kind", FieldWords.choices("kind")))
                .onlyWhen("kind", "purchase", "sale", "t0_settlement")
                .figure("collateralValue", "担保物市值（回购）", "Its value")
                .onlyWhen("kind", "purchase", "sale", "t0_settlement")
                .date("maturity", "到期日", "Maturity")
                .onlyWhen("kind", "deposit")
                .checks(
                        "depositTerms",
                        t("存款协议的约定", "The agreement says"),
                        Form.optionsOf(List.of(InstructionRequestJson.DepositTermsEnum.values())))
                .onlyWhen("kind", "deposit");
    }

    private Form.Result send(InstructionRequestJson request) {
        int number = visit.send(InstructionCalls.sendInstruction(visit.fund(), request))
                .getNumber();
        return Form.Result.go(visit.link(Screen.INSTRUCTION).with("number", number));
    }

    private Form.Result check(InstructionRequestJson request) {
        InstructionCheckJson check = visit.send(InstructionCalls.checkInstruction(visit.fund(), request));
        return Form.Result.show(
                new Facts(t("预审（指令尚未发送）", "Checked, and not sent"))
                        .add("现在发送的状态将是", "If sent now, it would be", check.getState()),
                InstructionPages.checks(check.getChecks()).once());
    }

    private InstructionRequestJson request(FormValues values, List<CustodyAccountJson> accounts) {
        Optional<CustodyAccountJson> account = accounts.stream()
                .filter(each -> each.getCurrency().equals(values.text("currency")))
                .findFirst();
        InstructionRequestJson request = new InstructionRequestJson()
                .ref(values.text("ref"))
                .kind(values.choice("kind", InstructionKindJson.class))
                .purpose(values.text("purpose"))
                .amount(values.decimal("amount"))
                .amountInWords(values.optional("amountInWords"))
                .payDate(values.date("payDate"))
                .arriveBy(values.optional("arriveBy"))
                .payerName(account.map(CustodyAccountJson::getName).orElse(null))
                .payerAccount(account.map(CustodyAccountJson::getNumber).orElse(null))
                .payeeName(values.text("payeeName"))
                .payeeAccount(values.text("payeeAccount"))
                .payeeBank(values.text("payeeBank"))
                .payeeBankCode(values.optional("payeeBankCode"))
                .expense(values.choice("expense", InstructionRequestJson.ExpenseEnum.class))
                .incurredOn(values.date("incurredOn"))
                .fee(values.optional("fee"))
                .claim(values.optional("claim"))
                .item(values.optional("item"))
                .settlesOn(values.date("settlesOn"))
                .tradeRef(values.optional("tradeRef"))
                .security(values.optional("security"))
                .quantity(values.decimal("quantity"))
                .currency(values.text("currency"))
                .tradeDate(values.date("tradeDate"))
                .tradeFees(values.decimal("tradeFees"))
                .counterparty(values.optional("counterparty"))
                .settlementMethod(values.optional("settlementMethod"))
                .collateralKind(values.optional("collateralKind"))
                .collateralValue(values.decimal("collateralValue"))
                .maturity(values.date("maturity"))
                .depositTerms(Stream.of(InstructionRequestJson.DepositTermsEnum.values())
                        .filter(term -> values.all("depositTerms").contains(Names.of(term)))
                        .toList())
                .toCurrency(values.optional("toCurrency"))
                .toAmount(values.decimal("toAmount"))
                .repeatIntended(values.has("repeatIntended") ? true : null)
                .attachments(
                        values.files("attachments").stream().map(this::attach).toList());
        return visit.is(MANAGER)
                ? request
                : request.sender(values.text("sender"))
                        .sealMatches(values.has("seal"))
                        .scan(attach(values.file("scan")));
    }

    private String attach(Upload file) {
        return visit.upload(file, content -> InstructionCalls.addAttachment(visit.fund(), content))
                .getId();
    }
}
