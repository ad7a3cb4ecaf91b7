package io.tuoguan.console.page.terms;

import static io.tuoguan.console.session.Role.ACCOUNTANT;
import static io.tuoguan.console.session.Role.SUPERVISOR;
import static io.tuoguan.console.view.Text.t;
import static io.tuoguan.core.message.Messages.say;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.tuoguan.console.client.Failure;
import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.Notice;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Text;
import io.tuoguan.console.view.Tone;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.FundJson;
import io.tuoguan.contract.model.TermsVersionJson;
import io.tuoguan.core.Fault;
import io.tuoguan.core.terms.Templates;
import java.time.LocalDate;
import java.util.List;

/** Edits a fund's terms a part at a time, shows what the draft changes, and proposes it. */
public record EditTermsPage(Visit visit, Page page) {
    public void build() {
        if (!visit.is(ACCOUNTANT, SUPERVISOR)) {
            page.add(Notice.of(Tone.WAIT, t("条款由基金会计或投资监督人员修改。", "An accountant or a supervisor edits the terms.")));
            return;
        }
        TermsSession session;
        try {
            session = TermsSession.of(visit).orElse(null);
        } catch (Failure failure) {
            page.add(Notice.of(failure));
            page.add(discardForm());
            return;
        }
        if (session == null) {
            page.add(FirstTerms.form(visit));
        } else if (visit.query().has("part")) {
            Setting part = Setting.at(List.of(visit.query().text("part").split("/", -1)))
                    .filter(EditTermsPage::hasPage)
                    .orElseThrow(() -> new Failure(404, "no-page", List.of()));
            new PartPage(session, page, part).build();
        } else {
            overview(session);
        }
    }

    private void overview(TermsSession session) {
        EditedTerms terms = session.terms();
        page.add(Notice.of(Tone.WAIT, origin(session)));
        List<Fault> problems = terms.problems();
        if (!problems.isEmpty()) {
            page.add(Table.of("提交前须改正", "To correct before proposing", problems)
                    .column("设置", "Setting", each -> Cell.of(
                                    session.words().trail(requireNonNullElse(each.field(), "")))
                            .to(session.link(pageOf(requireNonNullElse(each.field(), "")))))
                    .column("原因", "Why", each -> Text.ofMessage(each.message())));
        }
        if (session.isSaved()) {
            session.inForce()
                    .ifPresentOrElse(
                            version -> page.add(TermChanges.since(version, terms.whole())),
                            () -> TermChanges.fromTemplate(terms.source(), terms.whole())
                                    .ifPresent(page::add));
            if (problems.isEmpty()) {
                FundJson fund = visit.send(ValuationCalls.getFund(visit.fund()));
                new LimitTrial(visit, page).build(fund, terms.source());
                page.add(proposeForm(session, fund));
            }
            page.add(discardForm());
        }
        new PartPage(session, page, Setting.TOP).build();
        terms.template()
                .ifPresent(name -> page.add(new Form("template", "更换模板", "Change the template")
                        .hint(
                                "本基金自定的条款保留，其余改随新模板。",
                                "The fund's own settings stay, and the rest follows the new template.")
                        .options("template!", t("模板", "Template"), FirstTerms.templates(visit))
                        .preset(name)
                        .answers(values -> {
                            if (!Templates.names().contains(values.text("template"))) {
                                throw Failure.at(
                                        "template", say("console.terms.not-a-choice", values.text("template")));
                            }
                            return session.save(terms.onTemplate(values.text("template")), Setting.TOP);
                        })));
    }

    private static Text origin(TermsSession session) {
        Integer basedOn = session.basedOn();
        if (!session.isSaved()) {
            return t(
                            "以第 {} 版为基础修改。改动先存入您的草稿，提交并经另一人复核后生效。",
                            "Editing begins from version {}. Changes go into your draft, and count"
                                    + " once they are proposed and approved.")
                    .with(basedOn);
        }
        return session.inForce()
                .filter(version -> basedOn == null || version.getVersion() > basedOn)
                .map(version -> t(
                                "您开始此草稿之后，第 {} 版已复核通过。草稿不含它的改动，请核对下表。",
                                "Version {} was approved after you began this draft, which lacks its"
                                        + " changes. Check the table below.")
                        .with(version.getVersion()))
                .orElse(t(
                        "这是您的草稿，尚未提交。可随时离开，再回来继续。",
                        "This is your draft, and it is not proposed yet. You can leave it and come back."));
    }

    private Form proposeForm(TermsSession session, FundJson fund) {
        LocalDate earliest = fund.getClosedThrough() == null
                ? fund.getEffectiveDate()
                : fund.getClosedThrough().plusDays(1);
        return new Form("propose", "提交复核", "Propose the draft")
                .date("from!", "生效日", "From")
                .preset(session.inForce()
                        .map(TermsVersionJson::getEffectiveFrom)
                        .filter(earliest::isBefore)
                        .orElse(earliest))
                .help("须晚于最后结账日。", "It must be after the last close.")
                .answers(values -> {
                    TermsVersionJson proposed = visit.send(ValuationCalls.proposeTerms(
                                    visit.fund(), session.terms().source().getBytes(UTF_8))
                            .effectiveFrom(values.date("from")));
                    visit.send(ValuationCalls.discardTermsDraft(visit.fund()));
                    return Form.Result.go(visit.link(Screen.TERMS).with("version", proposed.getVersion()));
                });
    }

    private Form discardForm() {
        return new Form("discard", "放弃草稿", "Discard the draft")
                .does(values -> visit.send(ValuationCalls.discardTermsDraft(visit.fund())));
    }

    private static Setting pageOf(String dotted) {
        Setting setting = Setting.nearest(dotted);
        return hasPage(setting) ? setting : setting.parent();
    }

    private static boolean hasPage(Setting setting) {
        return setting.shape() == Setting.Shape.GROUP
                || setting.shape() == Setting.Shape.ENTRIES
                || (SettingLines.fits(setting) && !setting.name().matches("plus|minus"));
    }
}
