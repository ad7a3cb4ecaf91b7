package io.tuoguan.console.page.opening;

import static io.tuoguan.console.session.Role.ACCOUNTANT;
import static io.tuoguan.console.session.Role.SUPERVISOR;
import static io.tuoguan.console.view.Text.t;

import io.tuoguan.console.page.terms.FirstTerms;
import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.Facts;
import io.tuoguan.console.view.Notice;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Tone;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.FundJson;
import io.tuoguan.contract.model.OpeningDraftJson;
import io.tuoguan.contract.model.OpeningJson;
import io.tuoguan.contract.model.TermsPageJson;
import io.tuoguan.contract.model.TermsVersionJson;
import io.tuoguan.core.Json;
import io.tuoguan.core.terms.Terms;
import java.util.List;
import java.util.Optional;

/** Shows the step of its opening that a fund has reached. */
public record OpeningPage(Visit visit, Page page) {
    public void build() {
        FundJson fund = visit.send(ValuationCalls.getFund(visit.fund()));
        List<TermsVersionJson> versions = visit.all(ValuationCalls.listTerms(visit.fund()), TermsPageJson::getItems);
        Optional<Terms> approved = versions.stream()
                .filter(each -> each.getStatus() == TermsVersionJson.StatusEnum.APPROVED)
                .reduce((earlier, later) -> later)
                .map(version -> Json.convert(Json.tree(version.getTerms()), Terms.class));
        if (fund.getOpeningDate() != null) {
            opened();
        } else if (approved.isEmpty()) {
            terms(versions);
        } else {
            if (versions.get(versions.size() - 1).getStatus() == TermsVersionJson.StatusEnum.PROPOSED) {
                page.add(Notice.of(
                        Tone.WARN,
                        t(
                                "另有一版条款尚待复核。如应自建账日起适用，请先复核条款，再建账。",
                                "A later version of the terms awaits approval. If it is to govern the"
                                        + " opening, approve it first.")));
            }
            books(approved.get());
        }
    }

    private void terms(List<TermsVersionJson> versions) {
        page.add(OpeningStep.TERMS.among(visit));
        if (versions.isEmpty()) {
            if (visit.is(ACCOUNTANT, SUPERVISOR)) {
                visit.find(ValuationCalls.getTermsDraft(visit.fund()))
                        .ifPresent(draft -> page.add(new Facts(t("您有条款草稿", "You have a draft of the terms"))
                                .add(
                                        "草稿",
                                        "Draft",
                                        to(
                                                Screen.EDIT_TERMS,
                                                "继续修改；重新拟定将取代它",
                                                "Go on with it. Starting again replaces it"))));
                page.add(FirstTerms.form(visit));
            } else {
                page.add(Notice.of(Tone.WAIT, t("尚未提交条款。", "No terms have been proposed.")));
            }
            return;
        }
        TermsVersionJson last = versions.get(versions.size() - 1);
        page.add(Notice.of(
                Tone.WAIT,
                t("条款已提交，经另一人复核后即可继续。", "The terms are proposed. Go on once someone else has approved them.")));
        page.add(new Facts(t("待复核的条款", "Terms that await approval"))
                .add(
                        "条款",
                        "Terms",
                        Cell.of(t("查看并复核第 {} 版", "Read and approve version {}").with(last.getVersion()))
                                .to(visit.link(Screen.TERMS).with("version", last.getVersion())))
                .add("提交人", "Proposed by", visit.person(last.getProposedBy())));
    }

    private void books(Terms terms) {
        Optional<OpeningDraftJson> draft = visit.find(ValuationCalls.getOpeningDraft(visit.fund()));
        if (draft.isEmpty() || visit.query().text("step").equals("file")) {
            page.add(OpeningStep.FILE.among(visit));
            if (visit.is(ACCOUNTANT)) {
                new OpeningSources(visit, page, terms).build(draft);
            } else {
                page.add(Notice.of(
                        Tone.WAIT, t("等待基金会计上传估值表或期初余额。", "An accountant has yet to send the table or the balances.")));
            }
        } else if (visit.query().has("line") && visit.is(ACCOUNTANT)) {
            page.add(OpeningStep.CHECK.among(visit));
            new OpeningLinePage(visit, page, draft.get()).build(visit.query().text("line"));
        } else {
            new DraftReview(visit, page, draft.get()).build();
        }
    }

    private void opened() {
        OpeningJson opening = visit.send(ValuationCalls.getOpening(visit.fund()));
        page.add(OpeningStep.OPEN.among(visit));
        page.add(Facts.headline()
                .add("建账日", "Opened", opening.getDate())
                .add("净资产（元）", "Net assets (yuan)", opening.getNetAssets())
                .add("持仓只数", "Holdings", opening.getPositions()));
        page.add(new Facts(t("接下来", "What comes next"))
                .add("账务", "Books", to(Screen.VALUATION, "查看建账日的估值表", "See the opening day's table"))
                .add("接管", "Takeover", to(Screen.TAKEOVER, "确认假设，导入接管前净值", "Confirm assumptions, and import past NAVs"))
                .add(
                        "份额",
                        "Holders",
                        to(
                                Screen.REGISTER,
                                "如逐日登记持有人，在首次结账前导入名册",
                                "If a daily register is kept, load it before the first close"))
                .add("指令", "Instructions", to(Screen.MANDATES, "登记管理人的授权", "Record the manager's authorisation")));
        page.add(DraftReview.classes(opening.getClasses()));
    }

    private Cell to(Screen screen, String zh, String en) {
        return Cell.of(t(zh, en)).to(visit.link(screen));
    }
}
