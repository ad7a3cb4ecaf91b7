package io.tuoguan.compliance.feed;

import static io.tuoguan.platform.identity.Roles.SERVICE;
import static java.util.Objects.requireNonNullElse;

import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import io.tuoguan.compliance.fund.FamilyRegrouper;
import io.tuoguan.compliance.fund.FundAccess;
import io.tuoguan.compliance.limit.FamilyDepartures;
import io.tuoguan.compliance.store.duty.DutyStore;
import io.tuoguan.compliance.store.fund.FundStore;
import io.tuoguan.compliance.store.reference.MirrorStore;
import io.tuoguan.contract.api.FeedApi;
import io.tuoguan.contract.model.AcknowledgementJson;
import io.tuoguan.contract.model.ApprovedTermsJson;
import io.tuoguan.contract.model.CalendarUpdateJson;
import io.tuoguan.contract.model.FundProfileJson;
import io.tuoguan.contract.model.SecurityUpdateJson;
import io.tuoguan.contract.model.SnapshotBatchJson;
import io.tuoguan.contract.model.SnapshotJson;
import io.tuoguan.contract.model.SnapshotMessageJson;
import io.tuoguan.core.Json;
import io.tuoguan.core.Sha256;
import io.tuoguan.platform.Workers;
import io.tuoguan.platform.audit.AuditTrail;
import io.tuoguan.platform.db.Transactions;
import io.tuoguan.platform.identity.Callers;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Receives what valuation's outbox delivers. Everything may come twice. */
@ApplicationScoped
public class FeedResource implements FeedApi {

    private final FundAccess access;
    private final FamilyRegrouper families;
    private final FamilyDepartures departures;
    private final FundStore funds;
    private final MirrorStore mirror;
    private final DayReceiver receiver;
    private final AuditTrail audit;
    private final Callers callers;
    private final Workers workers;
    private final DutyStore duties;

    FeedResource(
            FundAccess access,
            FamilyRegrouper families,
            FamilyDepartures departures,
            FundStore funds,
            MirrorStore mirror,
            DayReceiver receiver,
            AuditTrail audit,
            Callers callers,
            Workers workers,
            DutyStore duties) {
        this.workers = workers;
        this.duties = duties;
        this.access = access;
        this.families = families;
        this.departures = departures;
        this.funds = funds;
        this.mirror = mirror;
        this.receiver = receiver;
        this.audit = audit;
        this.callers = callers;
    }

    @Override
    @RolesAllowed({SERVICE})
    public Uni<AcknowledgementJson> putFundProfile(String code, FundProfileJson body) {
        Map<String, ?> detail = Map.of(
                "termsVersions",
                body.getTerms().stream().map(ApprovedTermsJson::getVersion).toList(),
                "sha256",
                Sha256.of(Json.write(body)));
        Function<String, Uni<Boolean>> store = family -> access.writeFamily(family, () -> funds.put(code, family, body)
                .call(changed -> changed
                        ? audit.append(code, callers.name(), "profile.received", detail)
                                .call(() -> duties.changed(code))
                        : Uni.createFrom().voidItem()));
        return acknowledge(familyOfFund(code).flatMap(former -> Transactions.whole(
                        () -> funds.familyOf(code, body.getManager()).flatMap(store::apply))
                .call(families::regroup)
                .call(() -> leave(code, former))));
    }

    /** Only the regrouping tells another manager from another name of the same one, so this comes after it. */
    private Uni<?> leave(String code, String former) {
        return familyOfFund(code)
                .call(family -> former.isEmpty() || former.equals(family)
                        ? Uni.createFrom().voidItem()
                        : access.writeFamily(
                                former, () -> access.readAsSystem(code, fund -> departures.movedFrom(former, fund))));
    }

    private Uni<String> familyOfFund(String code) {
        return Panache.withSession(() -> funds.familyOfFund(code));
    }

    @Override
    @RolesAllowed({SERVICE})
    public Uni<AcknowledgementJson> putSnapshot(String code, LocalDate date, SnapshotJson body) {
        return receive(date, List.of(new SnapshotMessageJson().fund(code).body(body)));
    }

    @Override
    @RolesAllowed({SERVICE})
    public Uni<AcknowledgementJson> putSnapshots(LocalDate date, SnapshotBatchJson body) {
        return receive(date, body.getMessages());
    }

    @Override
    @RolesAllowed({SERVICE})
    public Uni<AcknowledgementJson> putCalendars(CalendarUpdateJson body) {
        return acknowledge(access.writeShared(() -> mirror.put(body)));
    }

    @Override
    @RolesAllowed({SERVICE})
    public Uni<AcknowledgementJson> putSecurities(SecurityUpdateJson body) {
        return acknowledge(access.writeShared(
                () -> mirror.put(body.getScope(), body.getRevision(), ItemReader.all(body.getSecurities()))));
    }

    private Uni<AcknowledgementJson> receive(LocalDate date, List<SnapshotMessageJson> messages) {
        return acknowledge(workers.compute(() ->
                        messages.stream().map(each -> delivery(date, each)).toList())
                .flatMap(days -> access.write(days.get(0).fund(), first -> receiver.receive(first.family(), days))));
    }

    private static DayReceiver.Delivery delivery(LocalDate date, SnapshotMessageJson message) {
        SnapshotJson body = message.getBody();
        return new DayReceiver.Delivery(
                message.getFund(),
                body.getVersion(),
                body.getPreviousDate(),
                ItemReader.portfolio(date, body),
                requireNonNullElse(message.getTraceparent(), ""));
    }

    private static Uni<AcknowledgementJson> acknowledge(Uni<Boolean> changed) {
        return changed.map(new AcknowledgementJson()::changed);
    }
}
