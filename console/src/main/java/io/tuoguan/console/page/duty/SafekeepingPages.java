package io.tuoguan.console.page.duty;

import static io.tuoguan.console.session.Role.ACCOUNTANT;
import static io.tuoguan.console.session.Role.CLERK;
import static io.tuoguan.console.session.Role.SUPERVISOR;
import static io.tuoguan.console.view.Text.t;

import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.CodeWords;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Text;
import io.tuoguan.contract.call.ComplianceCalls;
import io.tuoguan.contract.call.InstructionCalls;
import io.tuoguan.contract.model.CertificateJson;
import io.tuoguan.contract.model.CountJson;
import io.tuoguan.contract.model.CountRequestJson;
import io.tuoguan.contract.model.DocumentJson;
import io.tuoguan.contract.model.DocumentPageJson;
import io.tuoguan.contract.model.FundAccountJson;
import io.tuoguan.contract.model.SafekeepingJson;
import io.tuoguan.contract.model.SettlementJson;
import java.util.List;

/** Shows where a fund's property is kept, and the archive of its documents. */
public record SafekeepingPages(Visit visit, Page page) {
    public void property() {
        SafekeepingJson kept = visit.send(ComplianceCalls.getSafekeeping(visit.fund()));
        page.add(Table.of("账户", "Accounts", kept.getAccounts())
                .column("编号", "Reference", FundAccountJson::getRef)
                .column("类型", "Kind", FundAccountJson::getKind)
                .column("开户机构", "Institution", FundAccountJson::getInstitution)
                .column("户名", "Name", FundAccountJson::getName)
                .column("账号", "Number", FundAccountJson::getNumber)
                .column("开立", "Opened", FundAccountJson::getOpenedOn)
                .column("注销", "Closed", FundAccountJson::getClosedOn)
                .whenEmpty("尚未登记账户。", "No account is recorded."));
        page.add(Table.of("实物凭证", "Certificates", kept.getCertificates())
                .column("编号", "Reference", CertificateJson::getRef)
                .column("内容", "Description", CertificateJson::getDescription)
                .column("面值", "Face value", CertificateJson::getFaceValue)
                .column("存放地", "Kept at", CertificateJson::getKeptAt)
                .column("入库", "Received", CertificateJson::getReceivedOn)
                .column("出库", "Released", CertificateJson::getReleasedOn)
                .whenEmpty("没有实物凭证。", "None is held.")
                .half());
        page.add(Table.of("盘点", "Counts", kept.getCounts())
                .column("日期", "Day", CountJson::getDate)
                .column("结果", "Result", each -> CodeWords.of(each.getAgreed() ? "agreed" : "differs"))
                .column("短缺", "Missing", CountJson::getMissing)
                .column("多出", "Unexpected", CountJson::getUnexpected)
                .column("盘点人", "By", each -> visit.person(each.getBy()))
                .half());
        page.attempt(() -> page.add(Table.of(
                        "逾期应收款",
                        "Late receivables",
                        visit.send(InstructionCalls.listSettlements(visit.fund())).getItems().stream()
                                .filter(each ->
                                        each.getLate() && each.getAmount().signum() > 0)
                                .toList())
                .column("应到日", "Due", SettlementJson::getDate)
                .column("类型", "Kind", SettlementJson::getKind)
                .column("事项", "Item", SettlementJson::getKey)
                .column("金额", "Amount", SettlementJson::getAmount)
                .column("条款", "Clause", SettlementJson::getClause)
                .whenEmpty("没有逾期未到的款项。", "Nothing is late.")));
        if (visit.is(ACCOUNTANT, SUPERVISOR, CLERK)) {
            forms();
        }
    }

    public void archive() {
        List<DocumentJson> documents =
                visit.all(ComplianceCalls.listDocuments(visit.fund()), DocumentPageJson::getItems);
        documents.stream()
                .filter(each -> each.getNumber().toString().equals(visit.query().text("number"))
                        && each.getDisposedOn() == null)
                .forEach(each -> page.offer(
                        each.getName(),
                        Text.of(each.getName()),
                        () -> visit.send(ComplianceCalls.getDocumentFile(visit.fund(), each.getNumber()))));
        page.add(Table.of("档案", "Documents", documents)
                .column("编号", "No.", DocumentJson::getNumber)
                .column("类别", "Kind", each -> CodeWords.inGroup("document", each.getKind()))
                .column("事由", "Reference", DocumentJson::getSubject)
                .column(
                        "文件",
                        "File",
                        each -> each.getDisposedOn() != null
                                ? each.getName()
                                : Cell.of(each.getName())
                                        .to(visit.link(Screen.ARCHIVE)
                                                .with("number", each.getNumber())
                                                .with("export", each.getName())))
                .column("收到", "Received", DocumentJson::getReceivedOn)
                .column("保存至", "Kept until", DocumentJson::getKeepUntil)
                .column("销毁", "Erased", DocumentJson::getDisposedOn)
                .column("SHA-256", "SHA-256", DocumentJson::getSha256)
                .whenEmpty(
                        "尚无档案。合同和函件存入后，在保存期内不能删除。",
                        "None yet. Once a contract or a letter is here, it cannot be deleted before its date."));
        List<Form.Option> expired = documents.stream()
                .filter(each ->
                        each.getDisposedOn() == null && each.getKeepUntil().isBefore(visit.today()))
                .map(each ->
                        new Form.Option(each.getNumber().toString(), Text.of(each.getNumber() + " " + each.getName())))
                .toList();
        if (visit.is(SUPERVISOR) && !expired.isEmpty()) {
            page.add(new Form("dispose", "销毁到期档案", "Erase a document")
                    .hint(
                            "只列出保存期已满的。销毁后不能恢复，目录和校验值仍然保留。",
                            "These are past their date. The file goes for good, and its entry stays.")
                    .options("number!", t("档案", "Document"), expired)
                    .field("checkbox", "sure!", "确认销毁", "Erase it for good")
                    .does(values ->
                            visit.send(ComplianceCalls.disposeOfDocument(visit.fund(), values.wholeNumber("number")))));
        }
        if (visit.is(ACCOUNTANT, SUPERVISOR, CLERK)) {
            page.add(new Form("keep", "存入档案", "Keep a document")
                    .hint(
                            "类别和事由与某一事项相符时，该事项随之开始或完成，如 contract_original。",
                            "One whose kind and reference fit a duty starts or ends it, as contract_original does.")
                    .text("kind!", "类别", "Kind")
                    .preset("contract")
                    .text("subject!", "事由或编号", "Reference")
                    .field("file", "file!", "文件", "File")
                    .does(values -> visit.upload(
                            values.file("file"), content -> ComplianceCalls.keepDocument(visit.fund(), content)
                                    .kind(values.text("kind"))
                                    .subject(values.text("subject")))));
        }
    }

    private void forms() {
        page.add(new Form("account", "登记或注销账户", "Record or close an account")
                .text("ref!", "编号", "Reference")
                .choice("kind!", "类型", "Kind", List.of(FundAccountJson.KindEnum.values()))
                .text("institution!", "开户机构", "Institution")
                .text("name!", "户名", "Name")
                .text("number!", "账号", "Number")
                .date("opened!", "开立日", "Opened")
                .date("closed", "注销日", "Closed")
                .does(values -> visit.send(ComplianceCalls.putFundAccount(
                        visit.fund(),
                        values.text("ref"),
                        new FundAccountJson()
                                .kind(values.choice("kind", FundAccountJson.KindEnum.class))
                                .institution(values.text("institution"))
                                .name(values.text("name"))
                                .number(values.text("number"))
                                .openedOn(values.date("opened"))
                                .closedOn(values.date("closed"))))));
        page.add(new Form("certificate", "凭证入库或出库", "Take in or release a certificate")
                .text("ref!", "编号", "Reference")
                .text("description!", "内容", "Description")
                .figure("face!", "面值", "Face value")
                .text("place!", "存放地", "Kept at")
                .date("received!", "入库日", "Received")
                .date("released", "出库日", "Released")
                .does(values -> visit.send(ComplianceCalls.putCertificate(
                        visit.fund(),
                        values.text("ref"),
                        new CertificateJson()
                                .description(values.text("description"))
                                .faceValue(values.decimal("face"))
                                .keptAt(values.text("place"))
                                .receivedOn(values.date("received"))
                                .releasedOn(values.date("released"))))));
        page.add(new Form("count", "登记盘点", "Record a count")
                .date("date!", "日期", "Day")
                .area("found", "实有凭证的编号，每行一个", "References found, one to a line")
                .does(values -> visit.send(ComplianceCalls.countCertificates(
                        visit.fund(),
                        new CountRequestJson()
                                .date(values.date("date"))
                                .found(values.text("found")
                                        .lines()
                                        .map(String::strip)
                                        .filter(line -> !line.isEmpty())
                                        .toList())))));
    }
}
