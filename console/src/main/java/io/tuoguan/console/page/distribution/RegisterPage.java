package io.tuoguan.console.page.distribution;

import static io.tuoguan.console.session.Role.ACCOUNTANT;
import static io.tuoguan.console.session.Role.MANAGER;
import static io.tuoguan.console.session.Role.REGISTRAR;
import static io.tuoguan.console.view.Text.t;
import static java.util.Objects.requireNonNull;

import io.tuoguan.console.client.Failure;
import io.tuoguan.console.page.HandoverUpload;
import io.tuoguan.console.page.SentTable;
import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.Facts;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.FormValues;
import io.tuoguan.console.view.Notice;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Tone;
import io.tuoguan.contract.call.DistributionCalls;
import io.tuoguan.contract.model.HolderJson;
import io.tuoguan.contract.model.HolderPositionJson;
import io.tuoguan.contract.model.ReconciledLineJson;
import io.tuoguan.contract.model.RegisterSnapshotJson;
import io.tuoguan.contract.model.RegisterSnapshotPageJson;
import io.tuoguan.contract.model.RegisterStateJson;
import io.tuoguan.contract.model.RegisterTotalJson;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Json;
import io.tuoguan.core.Upload;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Opens a fund's register, changes its holders' choices, and lists the days for which it is kept. */
public record RegisterPage(Visit visit, Page page) {
    public void build() {
        RegisterStateJson register = visit.send(DistributionCalls.getRegister(visit.fund()));
        page.add(Facts.headline()
                .add("名册状态", "Register", register.getStatus())
                .add("建立日", "Opened on", register.getOpenedOn())
                .add("已登记至", "Applied through", register.getAppliedThrough()));
        if (!register.getClasses().isEmpty()) {
            page.add(Table.of("建立名册时的合计", "Totals at the opening", register.getClasses())
                    .column("类别", "Class", RegisterTotalJson::getShareClass)
                    .column("份额", "Units", RegisterTotalJson::getUnits)
                    .column("未付收益", "Unpaid income", RegisterTotalJson::getUnpaid));
        }
        if (register.getStatus() != RegisterStateJson.StatusEnum.OPEN) {
            opening(register);
            return;
        }
        if (visit.is(ACCOUNTANT, REGISTRAR)) {
            page.add(changeForm(register));
            page.add(new Form("changes", "导入持有人变更", "Import holders' changes")
                    .hint(
                            "各列为日期、基金账号，以及分红方式、结转方式，或冻结份额和份额类别。",
                            "Its columns are date, holder, and any of dividend, carry, and frozen with class.")
                    .table("变更文件", "File of changes")
                    .answers(values -> SentTable.of(
                                    visit,
                                    values,
                                    content -> DistributionCalls.importHolderChanges(visit.fund(), content))
                            .then(receipt -> Form.Result.show(ConfirmationsPage.receipt(receipt, false)))));
        }
        if (visit.is(ACCOUNTANT, MANAGER)) {
            page.add(new Form("meeting", "设定持有人大会的权益登记日", "Set a meeting's record date")
                    .hint(
                            "货币基金在该日将全部未付收益结转为份额。计票在“协议条款 › 成立与变更”办理。",
                            "A money fund carries all unpaid income into units on that day."
                                    + " Votes are counted under Terms › Life cycle.")
                    .date("date!", "权益登记日", "Record date")
                    .does(values -> visit.send(
                            DistributionCalls.setMeeting(visit.fund(), requireNonNull(values.date("date"))))));
        }
        snapshots();
    }

    /** Says on another page that it needs a register, unless there is one. */
    static Optional<RegisterStateJson> requireOpen(Visit visit, Page page) {
        RegisterStateJson register = visit.send(DistributionCalls.getRegister(visit.fund()));
        if (register.getStatus() == RegisterStateJson.StatusEnum.OPEN) {
            return Optional.of(register);
        }
        page.add(Notice.of(
                Tone.WAIT, t("此基金没有每日持有人名册。请在“名册维护”导入。", "This fund has no daily register. Load one under Register.")));
        return Optional.empty();
    }

    private void opening(RegisterStateJson register) {
        if (visit.is(ACCOUNTANT, REGISTRAR)) {
            page.add(new Form("open", "导入名册", "Load the register")
                    .hint(
                            "名册以最近结账日为准，各类别合计须与账务一致。条款的“持有人名册 › 逐日登记”须选“是”。各列至少有基金账号、份额类别和份额。",
                            "It is as of the last close, and must add up to the ledger's classes. The terms must keep a"
                                    + " daily register. Its columns are at least holder, class and units.")
                    .table("名册文件或移交文件", "File of holders, or a handover file")
                    .field("checkbox", "more", "名册分几个文件，后面还有", "It comes in several files, and more follow")
                    .answers(this::load));
        }
        if (register.getStatus() == RegisterStateJson.StatusEnum.LOADING && visit.is(ACCOUNTANT)) {
            page.add(new Form("discard", "放弃已导入的部分", "Discard the parts that were loaded")
                    .does(values -> visit.send(DistributionCalls.discardRegister(visit.fund()))));
        }
    }

    private Form.Result load(FormValues values) {
        Optional<HandoverUpload> handover = HandoverUpload.of(values.file("file"));
        if (handover.isPresent()) {
            handover.get().loadRegister(visit);
            return Form.Result.show();
        }
        return SentTable.of(visit, values, content -> DistributionCalls.openRegister(visit.fund(), content)
                        .more(values.has("more")))
                .stay();
    }

    private Form changeForm(RegisterStateJson register) {
        return new Form("change", "登记一项持有人变更", "Record one holder's change")
                .text("holder!", "基金账号", "Holder's account")
                .date("date!", "生效日", "From")
                .choice("dividend", "分红方式", "Dividends", List.of(HolderJson.DividendEnum.values()))
                .choice(
                        "carry",
                        "收益结转方式（货币基金）",
                        "Carried (money funds)",
                        List.of(HolderPositionJson.CarryEnum.values()))
                .figure("frozen", "冻结份额", "Frozen units")
                .help("填变更后的总数，0 为全部解冻。", "The new total. 0 frees them all.")
                .options(
                        "class",
                        t("冻结的份额类别", "Class of the frozen units"),
                        classes(visit, register).stream().map(Form.Option::of).toList())
                .text("name", "新的名称", "New name")
                .text("id_number", "新的证件号码", "New ID number")
                .answers(values -> {
                    Map<String, String> row = Stream.of(
                                    "date", "holder", "dividend", "carry", "frozen", "class", "name", "id_number")
                            .filter(values::has)
                            .collect(Collectors.toMap(Function.identity(), values::text));
                    Upload typed = new Upload("持有人变更（录入）", Json.bytes(List.of(row)));
                    try {
                        return Form.Result.show(ConfirmationsPage.receipt(
                                visit.upload(
                                        typed, content -> DistributionCalls.importHolderChanges(visit.fund(), content)),
                                false));
                    } catch (Failure failure) {
                        // The user sent no file, so the faults belong at the fields.
                        List<Fault> faults = failure.faults().stream()
                                .map(fault -> fault.atField(fault.field()))
                                .toList();
                        throw failure.status() == 422 && !faults.isEmpty() ? Failure.of(faults) : failure;
                    }
                });
    }

    /** Those that the register opened with, and those that have had units since. */
    static List<String> classes(Visit visit, RegisterStateJson register) {
        Stream<String> now =
                visit
                        .find(DistributionCalls.getRegisterReconciliation(visit.fund(), register.getAppliedThrough()))
                        .stream()
                        .flatMap(day -> day.getLines().stream())
                        .filter(line -> line.getWhat() == ReconciledLineJson.WhatEnum.UNITS)
                        .map(ReconciledLineJson::getSubject);
        return Stream.concat(register.getClasses().stream().map(RegisterTotalJson::getShareClass), now)
                .distinct()
                .toList();
    }

    private void snapshots() {
        page.add(Table.of(
                        "须保存的名册",
                        "Days whose register is kept",
                        visit.slice(
                                DistributionCalls.listRegisterSnapshots(visit.fund()),
                                RegisterSnapshotPageJson::getItems))
                .column("日期", "Day", each -> Cell.of(each.getDate())
                        .to(visit.link(Screen.HOLDERS).with("date", each.getDate())))
                .column("事由", "Occasion", RegisterSnapshotJson::getOccasion)
                .column("总份额", "Units", RegisterSnapshotJson::getUnits)
                .column("保存至", "Kept until", RegisterSnapshotJson::getKeepUntil)
                .column("条款", "Clause", RegisterSnapshotJson::getClause));
    }
}
