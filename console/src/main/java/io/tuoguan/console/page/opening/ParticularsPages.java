package io.tuoguan.console.page.opening;

import static io.tuoguan.console.session.Role.ACCOUNTANT;
import static io.tuoguan.console.view.Text.t;
import static io.tuoguan.core.message.Messages.say;

import io.tuoguan.console.client.Failure;
import io.tuoguan.console.page.HandoverUpload;
import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.Facts;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.FormValues;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.FundJson;
import io.tuoguan.contract.model.FundPageJson;
import io.tuoguan.contract.model.FundParticularsJson;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Registers a fund, and corrects its name and its parties. */
public record ParticularsPages(Visit visit, Page page) {
    public void register() {
        List<FundJson> funds = visit.all(ValuationCalls.listFunds(), FundPageJson::getItems);
        if (visit.is(ACCOUNTANT)) {
            page.add(OpeningStep.FUND.among(visit));
            Form form = new Form("register", "登记基金", "Register the fund")
                    .hint("登记后可随时离开，再从下表继续。", "Once it is registered, you can leave and go on from the list below.")
                    .text("code!", "基金代码", "Code")
                    .help("登记后不能更改。", "It cannot be changed later.");
            page.add(fields(form, new FundJson(), funds).answers(values -> {
                String code = values.text("code");
                if (!code.matches("[0-9A-Za-z][0-9A-Za-z_-]{0,31}")) {
                    throw Failure.at("code", say("console.opening.bad-code"));
                }
                visit.send(ValuationCalls.registerFund(code, particulars(values, new FundJson())));
                return Form.Result.go(Screen.OPENING.link(code));
            }));
            page.add(HandoverUpload.registration(visit));
        }
        page.add(Table.of(
                        "尚未建账的基金",
                        "Funds that are not open yet",
                        funds.stream()
                                .filter(each -> each.getOpeningDate() == null)
                                .toList())
                .column("代码", "Code", FundJson::getCode)
                .column("名称", "Name", each -> Cell.of(each.getName()).to(Screen.OPENING.link(each.getCode())))
                .column("管理人", "Manager", FundJson::getManager)
                .column("合同生效日", "Takes effect", FundJson::getEffectiveDate)
                .whenEmpty("已登记的基金均已建账。", "Every registered fund is open."));
    }

    public void correct() {
        FundJson fund = visit.send(ValuationCalls.getFund(visit.fund()));
        page.add(new Facts(t("基本信息", "Particulars"))
                .add("基金名称", "Name", fund.getName())
                .add("管理人", "Manager", fund.getManager())
                .add("托管人", "Custodian", fund.getCustodian())
                .add("登记机构", "Registrar", fund.getRegistrar())
                .add("合同生效日", "Takes effect", fund.getEffectiveDate())
                .add("估值表上的名称", "Name in the manager's table", fund.getTableName())
                .add("建账日", "Opened", fund.getOpeningDate()));
        if (!visit.is(ACCOUNTANT)) {
            return;
        }
        boolean open = fund.getOpeningDate() != null;
        Form form = new Form("correct", "更正基本信息", "Correct the particulars");
        if (open) {
            form.hint(
                    "建账后，管理人和托管人只能在“成立与变更”中更换，合同生效日不能再改。",
                    "Once a fund is open, its manager and custodian change only under Life cycle, and its date stays.");
        }
        page.add(fields(form, fund, List.of()).answers(values -> {
            visit.send(ValuationCalls.correctFund(visit.fund(), particulars(values, fund)));
            return open ? Form.Result.show() : Form.Result.go(visit.link(Screen.OPENING));
        }));
    }

    private static Form fields(Form form, FundJson fund, List<FundJson> others) {
        form.text("name!", "基金名称", "Name").preset(fund.getName());
        if (fund.getOpeningDate() == null) {
            form.text("manager!", "管理人", "Manager")
                    .preset(fund.getManager())
                    .suggesting(names(others, FundJson::getManager))
                    .text("custodian!", "托管人", "Custodian")
                    .preset(fund.getCustodian())
                    .suggesting(names(others, FundJson::getCustodian))
                    .date("effectiveDate!", "基金合同生效日", "The contract took effect on")
                    .preset(fund.getEffectiveDate());
        }
        return form.text("registrar", "登记机构", "Registrar")
                .preset(fund.getRegistrar())
                .suggesting(names(others, FundJson::getRegistrar))
                .text("tableName", "估值表上的名称", "Name in the manager's table")
                .preset(fund.getTableName())
                .help("留空则不变；接管时自动取自估值表。", "Blank leaves it as it is. A takeover learns it from the table.")
                .wide();
    }

    /** A party is matched by its name, so the spellings that other funds use are offered. */
    private static List<Form.Option> names(List<FundJson> funds, Function<FundJson, @Nullable String> party) {
        return funds.stream()
                .flatMap(fund -> Stream.ofNullable(party.apply(fund)))
                .distinct()
                .sorted()
                .map(Form.Option::of)
                .toList();
    }

    private static FundParticularsJson particulars(FormValues values, FundJson stored) {
        boolean open = stored.getOpeningDate() != null;
        return new FundParticularsJson()
                .name(values.text("name"))
                .manager(open ? stored.getManager() : values.text("manager"))
                .custodian(open ? stored.getCustodian() : values.text("custodian"))
                .effectiveDate(open ? stored.getEffectiveDate() : values.date("effectiveDate"))
                .registrar(values.optional("registrar"))
                .tableName(values.optional("tableName"));
    }
}
