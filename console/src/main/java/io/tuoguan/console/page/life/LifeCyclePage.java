package io.tuoguan.console.page.life;

import static io.tuoguan.console.session.Role.ACCOUNTANT;
import static io.tuoguan.console.session.Role.AUDITOR;
import static io.tuoguan.console.session.Role.SUPERVISOR;
import static io.tuoguan.console.view.Text.t;
import static io.tuoguan.core.message.Messages.say;
import static java.util.Objects.requireNonNullElse;

import io.tuoguan.console.client.Failure;
import io.tuoguan.console.page.SentTable;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.CodeWords;
import io.tuoguan.console.view.Facts;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.FormValues;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.contract.call.DistributionCalls;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.FundJson;
import io.tuoguan.contract.model.LifeJson;
import io.tuoguan.contract.model.PartyChangeJson;
import io.tuoguan.contract.model.PartyChangeRequestJson;
import io.tuoguan.contract.model.PassedResolutionJson;
import io.tuoguan.contract.model.RaisedClassJson;
import io.tuoguan.contract.model.RaisingCheckJson;
import io.tuoguan.contract.model.RaisingJson;
import io.tuoguan.contract.model.RaisingRequestJson;
import io.tuoguan.contract.model.ResolutionJson;
import io.tuoguan.contract.model.ResolutionPageJson;
import java.math.BigDecimal;
import java.util.List;

/** Shows a fund's raising, its holders' meetings and its changes of manager or custodian. */
public record LifeCyclePage(Visit visit, Page page) {
    public void build() {
        LifeJson life = visit.send(ValuationCalls.getLife(visit.fund()));
        FundJson fund = visit.send(ValuationCalls.getFund(visit.fund()));
        page.add(Facts.headline()
                .add("阶段", "Stage", life.getStage())
                .add("合同生效日", "Takes effect", fund.getEffectiveDate())
                .add("终止日", "Terminated", fund.getTerminatedOn())
                .add("移交日", "Handed over", fund.getLeftOn()));
        if (life.getRaising() != null) {
            raising(life.getRaising());
        }
        if (fund.getOpeningDate() == null) {
            if (visit.is(ACCOUNTANT)) {
                page.add(raisingForm());
            }
            return;
        }
        page.attempt(this::meetings);
        page.add(Table.of("更换管理人或托管人", "Changes of party", life.getChanges())
                .column("编号", "No.", PartyChangeJson::getNumber)
                .column("当事人", "Party", each -> each.getChange().getParty())
                .column("原任", "Former", PartyChangeJson::getFormer)
                .column("新任", "New", each -> each.getChange().getName())
                .column("日期", "Day", each -> each.getChange().getDate())
                .column("复核", "Approved by", each -> visit.approver(each.getApprovedBy()))
                .whenEmpty("没有更换。更换须先有持有人大会决议。", "None. A change needs the holders' resolution first."));
        List<Integer> waiting = life.getChanges().stream()
                .filter(each -> each.getApprovedBy() == null)
                .map(PartyChangeJson::getNumber)
                .toList();
        if (life.getStage() == LifeJson.StageEnum.OPEN && visit.is(ACCOUNTANT)) {
            page.add(new Form("change", "提出更换", "Propose a change")
                    .hint("自最近一个结账日的日终起生效。", "It counts from the end of the last close.")
                    .choice("party!", "当事人", "Party", List.of(PartyChangeRequestJson.PartyEnum.values()))
                    .text("name!", "新任名称", "The new one's name")
                    .does(values -> visit.send(ValuationCalls.proposePartyChange(
                            visit.fund(),
                            new PartyChangeRequestJson()
                                    .party(values.choice("party", PartyChangeRequestJson.PartyEnum.class))
                                    .name(values.text("name"))
                                    .date(fund.getClosedThrough())))));
        }
        if (visit.is(ACCOUNTANT, AUDITOR)) {
            page.add(new HandoverDownload(visit).form());
        }
        if (!waiting.isEmpty() && visit.is(ACCOUNTANT, SUPERVISOR)) {
            page.add(new Form("approve", "复核更换", "Approve a change")
                    .choice("number!", "编号", "No.", waiting)
                    .does(values ->
                            visit.send(ValuationCalls.approvePartyChange(visit.fund(), values.wholeNumber("number")))));
        }
    }

    private void raising(RaisingJson raising) {
        page.add(Table.of("募集与验资", "Raising and verification", raising.getChecks())
                .column("结果", "Result", each -> CodeWords.of(each.getPassed() ? "pass" : "failed"))
                .column("内容", "Check", RaisingCheckJson::getMessage)
                .column("依据", "Basis", RaisingCheckJson::getClause));
        if (raising.getApprovedBy() == null && visit.is(ACCOUNTANT, SUPERVISOR)) {
            page.add(new Form("effect", "复核并建账", "Approve, and open the books")
                    .hint("须由录入人以外的人办理。", "Not for whoever recorded it.")
                    .does(values -> visit.send(ValuationCalls.takeEffect(visit.fund()))));
        }
    }

    private Form raisingForm() {
        return new Form("raise", "登记募集结果", "Record the raising")
                .date("from!", "发售首日", "Sold from")
                .date("to!", "发售末日", "Sold to")
                .figure("holders!", "认购户数", "Holders")
                .text("verifier!", "验资机构", "Verified by")
                .date("verifiedOn!", "验资日", "Verified on")
                .figure("verified!", "验资金额", "Amount verified")
                .figure("bank!", "托管账户到账金额", "In the custody account")
                .figure("sponsor", "发起资金（发起式）", "Sponsors' money, if any")
                .field(
                        "file",
                        "classes!",
                        "各类别（class, amount, interest, units）",
                        "Classes (class, amount, interest, units)")
                .wide()
                .does(values -> visit.send(ValuationCalls.recordRaising(
                        visit.fund(),
                        new RaisingRequestJson()
                                .from(values.date("from"))
                                .to(values.date("to"))
                                .holders(requireNonNullElse(values.decimal("holders"), BigDecimal.ZERO)
                                        .intValue())
                                .verifier(values.text("verifier"))
                                .verifiedOn(values.date("verifiedOn"))
                                .verifiedAmount(values.decimal("verified"))
                                .bankAmount(values.decimal("bank"))
                                .sponsorAmount(values.decimal("sponsor"))
                                .classes(values.rows(
                                        "classes",
                                        List.of("class", "amount", "interest", "units"),
                                        row -> new RaisedClassJson()
                                                .shareClass(row.code("class"))
                                                .amount(row.decimal("amount"))
                                                .interest(row.decimal("interest"))
                                                .units(row.decimal("units")))))));
    }

    private void meetings() {
        page.add(Table.of(
                        "持有人大会",
                        "Holders' meetings",
                        visit.all(DistributionCalls.listResolutions(visit.fund()), ResolutionPageJson::getItems))
                .column("事项", "Matter", each -> CodeWords.of(each.getMatter()))
                .column(
                        "议案",
                        "Names",
                        each -> each.getTermsVersion() == null
                                ? each.getNewParty()
                                : t("第 {} 版条款", "Terms version {}").with(each.getTermsVersion()))
                .column("权益登记日", "Record date", ResolutionJson::getRecordDate)
                .column("总份额", "All units", ResolutionJson::getTotalUnits)
                .column("出席", "Present", ResolutionJson::getPresentUnits)
                .column("同意", "For", ResolutionJson::getForUnits)
                .column("结果", "Result", each -> CodeWords.of(each.getPassed() ? "pass" : "failed"))
                .column("规则", "Rule", ResolutionJson::getRule)
                .whenEmpty("没有召开过大会。", "None has been held."));
        if (visit.is(ACCOUNTANT)) {
            page.add(new Form("count", "计票", "Count the votes")
                    .choice("matter!", "事项", "Matter", List.of(PassedResolutionJson.MatterEnum.values()))
                    .text("party", "议案提名的新任管理人或托管人", "The manager or custodian that it names")
                    .figure("version", "载有议案费率的条款版本", "The version of the terms with its fees")
                    .date("record!", "权益登记日", "Record date")
                    .date("held!", "召开日", "Held on")
                    .field("checkbox", "again", "重新召集", "Reconvened")
                    .table("表决票（holder, vote）", "Ballots (holder, vote)")
                    .answers(this::count));
        }
    }

    private Form.Result count(FormValues values) {
        String matter = values.text("matter");
        if ((matter.endsWith("_change") && !values.has("party"))
                || (matter.equals("fee_rise") && !values.has("version"))) {
            throw Failure.malformed(say("console.meeting.motion-incomplete"));
        }
        return SentTable.of(visit, values, content -> DistributionCalls.countVotes(
                                visit.fund(), values.day("record"), content)
                        .matter(matter)
                        .newParty(values.has("party") ? values.text("party") : null)
                        .termsVersion(values.has("version") ? values.wholeNumber("version") : null)
                        .heldOn(values.day("held"))
                        .reconvened(values.has("again")))
                .stay();
    }
}
