package io.tuoguan.valuation.terms;

import static io.tuoguan.core.message.Messages.say;
import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.ADMIN;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.api.TermsDraftsApi;
import io.tuoguan.contract.model.AcknowledgementJson;
import io.tuoguan.contract.model.TermsDraftJson;
import io.tuoguan.core.Refusal;
import io.tuoguan.platform.identity.Callers;
import io.tuoguan.valuation.fund.FundAccess;
import io.tuoguan.valuation.store.fund.TermsDraftStore;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;

/** Keeps a person's unfinished terms, so that they can be edited a part at a time and over several sittings. */
@ApplicationScoped
public class TermsDraftsResource implements TermsDraftsApi {
    private final FundAccess access;
    private final TermsDraftStore store;
    private final Callers callers;

    TermsDraftsResource(FundAccess access, TermsDraftStore store, Callers callers) {
        this.access = access;
        this.store = store;
        this.callers = callers;
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, ADMIN})
    public Uni<TermsDraftJson> putTermsDraft(String code, TermsDraftJson body) {
        TermsDraftStore.Draft draft = new TermsDraftStore.Draft(body.getSource(), body.getBasedOn());
        return access.write(code, fund -> store.put(code, callers.name(), draft))
                .replaceWith(body);
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, ADMIN})
    public Uni<TermsDraftJson> getTermsDraft(String code) {
        return access.read(code, fund -> store.find(code, callers.name()))
                .map(found ->
                        found.orElseThrow(() -> Refusal.notFound("no-draft", say("valuation.terms.no-draft", code))))
                .map(draft -> new TermsDraftJson().source(draft.source()).basedOn(draft.basedOn()));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, ADMIN})
    public Uni<AcknowledgementJson> discardTermsDraft(String code) {
        return access.write(code, fund -> store.remove(code, callers.name()))
                .map(changed -> new AcknowledgementJson().changed(changed));
    }
}
