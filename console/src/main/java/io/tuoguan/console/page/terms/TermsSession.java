package io.tuoguan.console.page.terms;

import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.Link;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.TermsDraftJson;
import io.tuoguan.contract.model.TermsPageJson;
import io.tuoguan.contract.model.TermsVersionJson;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The terms that a person is editing for a fund: their own draft, or else the version that a first edit will begin
 * from.
 *
 * @param inForce the approved version that governs last
 * @param basedOn absent for a fund's first terms
 */
record TermsSession(
        Visit visit,
        EditedTerms terms,
        Optional<TermsVersionJson> inForce,
        @Nullable Integer basedOn,
        boolean isSaved) {

    /** Empty for a fund that has neither a draft nor a version. */
    static Optional<TermsSession> of(Visit visit) {
        List<TermsVersionJson> versions = visit.all(ValuationCalls.listTerms(visit.fund()), TermsPageJson::getItems);
        Optional<TermsVersionJson> inForce = versions.stream()
                .filter(each -> each.getStatus() == TermsVersionJson.StatusEnum.APPROVED)
                .max(Comparator.comparing(TermsVersionJson::getEffectiveFrom)
                        .thenComparing(TermsVersionJson::getVersion));
        return visit.find(ValuationCalls.getTermsDraft(visit.fund()))
                .map(draft ->
                        new TermsSession(visit, EditedTerms.read(draft.getSource()), inForce, draft.getBasedOn(), true))
                .or(() -> versions.stream()
                        .filter(each -> each.getVersion()
                                .toString()
                                .equals(visit.query().text("version")))
                        .findFirst()
                        .or(() -> inForce)
                        .or(() -> versions.stream().reduce((earlier, later) -> later))
                        .map(from -> new TermsSession(
                                visit, EditedTerms.read(from.getSource()), inForce, from.getVersion(), false)));
    }

    TermWords words() {
        return new TermWords(terms.whole());
    }

    /** Keeps the edited terms as the person's draft, and goes on to a part of them. */
    Form.Result save(EditedTerms edited, Setting next) {
        visit.send(ValuationCalls.putTermsDraft(
                visit.fund(), new TermsDraftJson().source(edited.source()).basedOn(basedOn)));
        return Form.Result.go(link(next).with("version", ""));
    }

    Link link(Setting part) {
        return visit.link(Screen.EDIT_TERMS)
                .with("part", part.address())
                .with("version", isSaved ? "" : visit.query().text("version"));
    }
}
