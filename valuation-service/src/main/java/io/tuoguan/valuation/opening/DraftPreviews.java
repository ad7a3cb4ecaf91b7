package io.tuoguan.valuation.opening;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.model.AssumptionJson;
import io.tuoguan.contract.model.OpeningDraftJson;
import io.tuoguan.contract.model.OpeningLineJson;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Json;
import io.tuoguan.core.Names;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.Sha256;
import io.tuoguan.core.Upload;
import io.tuoguan.core.takeover.Assumption;
import io.tuoguan.core.takeover.DetailLines;
import io.tuoguan.core.terms.TermsHistory;
import io.tuoguan.platform.Readings;
import io.tuoguan.platform.Workers;
import io.tuoguan.valuation.day.DayViews;
import io.tuoguan.valuation.domain.model.Fund;
import io.tuoguan.valuation.domain.opening.Takeover;
import io.tuoguan.valuation.store.fund.TermsStore;
import io.tuoguan.valuation.store.ledger.StoredDay;
import io.tuoguan.valuation.store.opening.OpeningDraftRow;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.stream.IntStream;

/** Works out what the draft of an opening would book, from the terms, details and prices as they now are. */
@ApplicationScoped
class DraftPreviews {
    private final Opener opener;
    private final TableOpener tables;
    private final TermsStore terms;
    private final Workers workers;

    DraftPreviews(Opener opener, TableOpener tables, TermsStore terms, Workers workers) {
        this.opener = opener;
        this.tables = tables;
        this.terms = terms;
        this.workers = workers;
    }

    /** Fails with the refusal that opening the fund would meet. */
    Uni<OpeningDraftJson> of(Fund fund, OpeningDraftRow draft) {
        Upload file = draft.file();
        Uni<OpeningDraftJson> books = Uni.createFrom()
                .deferred(() -> opener.rehearse(fund, draft.day(), file))
                .flatMap(prepared -> terms.history(fund.code())
                        .flatMap(history -> workers.compute(() -> books(file, prepared, history))));
        return Readings.noting(file.name(), draft.readSettings(), books).flatMap(json -> complete(fund, draft, json));
    }

    /** A draft that no longer fits is still shown, with the reasons, so that it can be mended. */
    Uni<OpeningDraftJson> orProblems(Fund fund, OpeningDraftRow draft) {
        return of(fund, draft)
                .onFailure(Refusal.class)
                .recoverWithUni(refusal -> complete(
                        fund,
                        draft,
                        blank().problems(refusal.faults().stream()
                                .map(Fault::describe)
                                .toList())));
    }

    /** Puts in who has done what, which the digest does not cover. */
    static OpeningDraftJson withProgress(OpeningDraftJson json, OpeningDraftRow draft) {
        boolean submitted = draft.isSubmittedAs(json.getDigest());
        return json.file(draft.file().name())
                .status(submitted ? OpeningDraftJson.StatusEnum.SUBMITTED : OpeningDraftJson.StatusEnum.DRAFT)
                .draftedBy(draft.draftedBy())
                .submittedBy(submitted ? draft.submittedBy() : null)
                .assumptionsChecked(submitted && draft.assumptionsChecked())
                .returnedBy(draft.returnedBy())
                .returnReason(draft.returnReason());
    }

    private Uni<OpeningDraftJson> complete(Fund fund, OpeningDraftRow draft, OpeningDraftJson json) {
        return tables.details(fund.code())
                .map(details -> withProgress(json.given(lines(DetailLines.of(details))), draft));
    }

    private static OpeningDraftJson blank() {
        return new OpeningDraftJson()
                .problems(List.of())
                .assumptions(List.of())
                .lines(List.of())
                .notes(List.of());
    }

    private static OpeningDraftJson books(Upload file, Opener.Prepared prepared, TermsHistory history) {
        OpeningDraftJson json =
                blank().day(DayViews.valuation(new StoredDay(prepared.day().valuation(), history, 1, null), List.of()));
        Takeover takeover = prepared.takeover();
        if (takeover != null) {
            json.lines(lines(DetailLines.ofFilled(takeover.filledDetails())))
                    .assumptions(IntStream.range(0, takeover.assumptions().size())
                            .mapToObj(i ->
                                    assumption(i + 1, takeover.assumptions().get(i)))
                            .toList());
        }
        return json.digest(Sha256.of(file.sha256() + Json.write(json)));
    }

    private static List<OpeningLineJson> lines(List<DetailLines.Line> lines) {
        return lines.stream()
                .map(row ->
                        new OpeningLineJson().line(row.line()).name(row.name()).cells(row.cells()))
                .toList();
    }

    private static AssumptionJson assumption(int number, Assumption made) {
        return new AssumptionJson()
                .number(number)
                .line(made.line())
                .name(made.name())
                .field(made.field().column())
                .value(made.value())
                .reason(Names.of(made.reason()))
                .message(made.reason().words());
    }
}
