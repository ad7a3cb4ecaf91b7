package io.tuoguan.valuation.opening;

import static io.tuoguan.core.message.Messages.say;
import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.ADMIN;
import static io.tuoguan.platform.identity.Roles.AUDITOR;
import static io.tuoguan.platform.identity.Roles.CLERK;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.api.OpeningDraftsApi;
import io.tuoguan.contract.model.AcknowledgementJson;
import io.tuoguan.contract.model.OpeningDraftJson;
import io.tuoguan.contract.model.OpeningJson;
import io.tuoguan.contract.model.OpeningLineDetailsJson;
import io.tuoguan.contract.model.WithdrawalJson;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.Upload;
import io.tuoguan.core.takeover.DetailLines;
import io.tuoguan.platform.Readings;
import io.tuoguan.platform.audit.AuditTrail;
import io.tuoguan.platform.identity.Callers;
import io.tuoguan.platform.identity.FourEyes;
import io.tuoguan.valuation.domain.model.Fund;
import io.tuoguan.valuation.fund.FundAccess;
import io.tuoguan.valuation.store.fund.LifeStore;
import io.tuoguan.valuation.store.ledger.DayStore;
import io.tuoguan.valuation.store.ledger.StoredDay;
import io.tuoguan.valuation.store.opening.AssumptionStore;
import io.tuoguan.valuation.store.opening.OpeningDraftRow;
import io.tuoguan.valuation.store.opening.OpeningDraftStore;
import io.tuoguan.valuation.store.opening.TakeoverStore;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Takes an opening from a draft to its approval. A fund is opened only once, so both people act on a digest of what
 * they saw, and a change between their steps makes it a draft again.
 */
@ApplicationScoped
public class OpeningDraftsResource implements OpeningDraftsApi {
    private static final String DETAILS_FILE = "opening-details.csv";

    private final FundAccess access;
    private final OpeningDraftStore drafts;
    private final DraftPreviews previews;
    private final Opener opener;
    private final TableOpener tables;
    private final TakeoverStore details;
    private final AssumptionStore assumptions;
    private final LifeStore life;
    private final DayStore days;
    private final AuditTrail audit;
    private final Callers callers;
    private final Clock clock;

    OpeningDraftsResource(
            FundAccess access,
            OpeningDraftStore drafts,
            DraftPreviews previews,
            Opener opener,
            TableOpener tables,
            TakeoverStore details,
            AssumptionStore assumptions,
            LifeStore life,
            DayStore days,
            AuditTrail audit,
            Callers callers,
            Clock clock) {
        this.access = access;
        this.drafts = drafts;
        this.previews = previews;
        this.opener = opener;
        this.tables = tables;
        this.details = details;
        this.assumptions = assumptions;
        this.life = life;
        this.days = days;
        this.audit = audit;
        this.callers = callers;
        this.clock = clock;
    }

    @Override
    @RolesAllowed({ACCOUNTANT, ADMIN})
    public Uni<OpeningDraftJson> draftOpening(
            String code, byte[] body, @Nullable LocalDate date, String name, @Nullable String read) {
        Upload file = new Upload(name, body);
        return access.write(code, fund -> requireUnopened(fund)
                .chain(() -> requireNoRaising(code))
                .chain(() -> drafts.findById(code))
                .invoke(earlier -> {
                    if (earlier != null) {
                        earlier.replace(file, read, date, callers.name());
                    }
                })
                .replaceIfNullWith(() -> new OpeningDraftRow(code, file, read, date, callers.name()))
                .call(drafts::persistAndFlush)
                .flatMap(draft -> previews.of(fund, draft))
                .call(() -> record(code, "opening.drafted", Map.of("file", name, "sha256", file.sha256()))));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, ADMIN})
    public Uni<OpeningDraftJson> getOpeningDraft(String code) {
        return access.read(code, fund -> pending(fund).flatMap(draft -> previews.orProblems(fund, draft)));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, ADMIN})
    public Uni<byte[]> getOpeningDraftFile(String code) {
        return access.read(code, fund -> drafts.get(code))
                .map(draft -> draft.file().bytes());
    }

    @Override
    @RolesAllowed({ACCOUNTANT, ADMIN})
    public Uni<AcknowledgementJson> discardOpeningDraft(String code) {
        return access.write(code, fund -> requireUnopened(fund)
                        .chain(() -> drafts.deleteById(code))
                        .flatMap(hadDraft -> details.deleteById(code).map(hadDetails -> hadDraft || hadDetails))
                        .call(changed -> changed
                                ? record(code, "opening.discarded", Map.of())
                                : Uni.createFrom().voidItem()))
                .map(changed -> new AcknowledgementJson().changed(changed));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, ADMIN})
    public Uni<OpeningDraftJson> putOpeningLine(String code, OpeningLineDetailsJson body) {
        return access.write(code, fund -> pending(fund).flatMap(draft -> previews.orProblems(fund, draft)
                .call(() -> changeLine(code, body))
                .invoke(() -> draft.editBy(callers.name()))
                // Several problems may have to be mended one at a time.
                .flatMap(before ->
                        before.getProblems().isEmpty() ? previews.of(fund, draft) : previews.orProblems(fund, draft))));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, ADMIN})
    public Uni<OpeningDraftJson> submitOpening(String code, String digest, Boolean assumptionsChecked) {
        return access.write(code, fund -> pending(fund).flatMap(draft -> asSeen(fund, draft, digest)
                .call(() -> {
                    if (draft.isSubmittedAs(digest)) {
                        return Uni.createFrom().voidItem();
                    }
                    draft.submit(callers.name(), digest, assumptionsChecked);
                    return record(
                            code,
                            "opening.proposed",
                            Map.of("sha256", digest, "assumptionsChecked", assumptionsChecked));
                })
                .map(preview -> DraftPreviews.withProgress(preview, draft))));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, ADMIN})
    public Uni<OpeningDraftJson> returnOpening(String code, WithdrawalJson body) {
        return access.write(code, fund -> pending(fund)
                .call(draft -> {
                    if (draft.submittedBy() == null) {
                        return Uni.createFrom().voidItem();
                    }
                    draft.sendBack(callers.name(), body.getReason());
                    return record(code, "opening.sent-back", Map.of("reason", body.getReason()));
                })
                .flatMap(draft -> previews.orProblems(fund, draft)));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, ADMIN})
    public Uni<OpeningJson> approveOpening(String code, String digest) {
        return access.write(code, fund -> drafts.get(code)
                        .flatMap(draft -> draft.approvedBy() != null && draft.isSubmittedAs(digest)
                                ? days.day(fund, requireNonNull(fund.openingDate()))
                                : approve(fund, draft, digest)))
                .map(OpeningResource::json);
    }

    private Uni<StoredDay> approve(Fund fund, OpeningDraftRow draft, String digest) {
        String code = fund.code();
        return requireUnopened(fund)
                .chain(() -> requireNoRaising(code))
                .chain(() -> asSeen(fund, draft, digest))
                .invoke(() -> {
                    if (!draft.isSubmittedAs(digest)) {
                        throw Refusal.conflict("not-submitted", say("valuation.opening.not-submitted", code));
                    }
                    String what = say("valuation.opening.the-opening");
                    FourEyes.require(draft.submittedBy(), callers.name(), what);
                    draft.editors().forEach(editor -> FourEyes.require(editor, callers.name(), what));
                    draft.approve(callers.name());
                })
                .chain(() -> record(code, "opening.approved", Map.of("sha256", digest)))
                .chain(() -> Readings.following(
                        draft.file().name(),
                        draft.readSettings(),
                        Uni.createFrom().deferred(() -> opener.open(fund, draft.day(), draft.file()))))
                .call(() -> draft.assumptionsChecked()
                        ? assumptions.confirmAll(code, requireNonNull(draft.submittedBy()), clock.instant())
                        : Uni.createFrom().voidItem());
    }

    private Uni<Void> changeLine(String code, OpeningLineDetailsJson body) {
        return tables.details(code)
                .map(given -> new Upload(
                        DETAILS_FILE,
                        DetailLines.replacing(given, body.getLine(), body.getParts())
                                .getBytes(UTF_8)))
                .call(file -> Readings.apart(Uni.createFrom().deferred(() -> details.putDetails(code, file))))
                .chain(() -> record(
                        code, "opening-details.changed", Map.of("line", body.getLine(), "parts", body.getParts())));
    }

    private Uni<OpeningDraftJson> asSeen(Fund fund, OpeningDraftRow draft, String digest) {
        return previews.of(fund, draft).invoke(preview -> {
            if (!digest.equals(preview.getDigest())) {
                throw Refusal.conflict("draft-changed", say("valuation.opening.draft-changed", fund.code()));
            }
        });
    }

    private Uni<OpeningDraftRow> pending(Fund fund) {
        return requireUnopened(fund).chain(() -> drafts.get(fund.code()));
    }

    private static Uni<Void> requireUnopened(Fund fund) {
        return fund.openingDate() == null
                ? Uni.createFrom().voidItem()
                : Uni.createFrom()
                        .failure(Refusal.conflict(
                                "already-open", say("valuation.fund.opened", fund.code(), fund.openingDate())));
    }

    private Uni<Void> requireNoRaising(String code) {
        return life.raising()
                .find(code, 1)
                .invoke(raising -> {
                    if (raising.isPresent()) {
                        throw Refusal.conflict("wrong-stage", say("valuation.opening.has-raising", code));
                    }
                })
                .replaceWithVoid();
    }

    private Uni<Void> record(String code, String action, Map<String, ?> detail) {
        return audit.append(code, callers.name(), action, detail);
    }
}
