package io.tuoguan.valuation.review;

import static io.tuoguan.core.message.Messages.say;
import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.ADMIN;
import static io.tuoguan.platform.identity.Roles.AUDITOR;
import static io.tuoguan.platform.identity.Roles.CLERK;
import static io.tuoguan.platform.identity.Roles.MANAGER;
import static io.tuoguan.platform.identity.Roles.PORTAL;
import static io.tuoguan.platform.identity.Roles.REGISTRAR;
import static io.tuoguan.platform.identity.Roles.SERVICE;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.api.PublicationsApi;
import io.tuoguan.contract.model.PublicationJson;
import io.tuoguan.contract.model.PublicationRequestJson;
import io.tuoguan.contract.model.PublishedDayPageJson;
import io.tuoguan.core.Refusal;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.platform.identity.Callers;
import io.tuoguan.valuation.domain.review.Publication;
import io.tuoguan.valuation.fund.FundAccess;
import io.tuoguan.valuation.store.review.ReviewStore;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Publishes a day's NAVs, once for each version of the day, and shows them to the portals. */
@ApplicationScoped
public class PublicationsResource implements PublicationsApi {

    private final FundAccess access;
    private final ReviewStore store;
    private final Publisher publisher;
    private final ReviewMapper mapper;
    private final Callers callers;

    PublicationsResource(
            FundAccess access, ReviewStore store, Publisher publisher, ReviewMapper mapper, Callers callers) {
        this.access = access;
        this.store = store;
        this.publisher = publisher;
        this.mapper = mapper;
        this.callers = callers;
    }

    @Override
    @RolesAllowed({ACCOUNTANT, ADMIN})
    public Uni<PublicationJson> publishDay(String code, LocalDate date, PublicationRequestJson body) {
        Publisher.Request request = new Publisher.Request(
                body.getReview(),
                Publication.Decision.valueOf(body.getDecision().name()),
                body.getReason(),
                callers.name());
        return access.write(code, fund -> publisher.publish(fund, date, request))
                .map(mapper::json);
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, MANAGER, ADMIN})
    public Uni<PublicationJson> getPublication(String code, LocalDate date) {
        return access.read(code, fund -> store.publication(code, date))
                .map(found -> found.orElseThrow(
                        () -> Refusal.notFound("not-published", say("valuation.publication.none", date))))
                .map(mapper::json);
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, MANAGER, REGISTRAR, PORTAL, ADMIN})
    public Uni<PublishedDayPageJson> listPublishedNavs(
            String code, @Nullable LocalDate from, @Nullable LocalDate to, @Nullable String cursor, Integer limit) {
        return access.read(code, fund -> store.publications(code, DateRange.of(from, to), Cursor.of(cursor, limit)))
                .map(page -> new PublishedDayPageJson()
                        .items(page.map(mapper::publicJson))
                        .next(page.next()));
    }
}
