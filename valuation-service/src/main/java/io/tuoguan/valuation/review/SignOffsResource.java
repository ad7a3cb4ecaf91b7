package io.tuoguan.valuation.review;

import static io.tuoguan.core.message.Messages.say;
import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.ADMIN;
import static io.tuoguan.platform.identity.Roles.AUDITOR;
import static io.tuoguan.platform.identity.Roles.CLERK;
import static io.tuoguan.platform.identity.Roles.MANAGER;
import static io.tuoguan.platform.identity.Roles.SERVICE;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;

import io.quarkus.hibernate.reactive.panache.common.WithSession;
import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.api.SignOffsApi;
import io.tuoguan.contract.model.SeenReviewJson;
import io.tuoguan.contract.model.SignOffJson;
import io.tuoguan.contract.model.SignOffRequestJson;
import io.tuoguan.contract.model.SignOffResultPageJson;
import io.tuoguan.contract.model.UnsignedNavPageJson;
import io.tuoguan.core.Json;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.Sha256;
import io.tuoguan.platform.across.FundScope;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.platform.db.Transactions;
import io.tuoguan.platform.identity.Callers;
import io.tuoguan.valuation.store.review.SignOffStore;
import io.tuoguan.valuation.store.review.UnsignedDayStore;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Lists the NAVs that wait for a sign-off, starts the sign-off of many, and shows its progress. */
@ApplicationScoped
public class SignOffsResource implements SignOffsApi {

    private static final int ID_DIGITS = 32;

    private final UnsignedDayStore unsigned;
    private final SignOffStore store;
    private final SignOffQueue queue;
    private final ReviewMapper mapper;
    private final Callers callers;

    SignOffsResource(
            UnsignedDayStore unsigned, SignOffStore store, SignOffQueue queue, ReviewMapper mapper, Callers callers) {
        this.unsigned = unsigned;
        this.store = store;
        this.queue = queue;
        this.mapper = mapper;
        this.callers = callers;
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, MANAGER, ADMIN})
    @WithSession
    public Uni<UnsignedNavPageJson> listUnsignedNavs(@Nullable String q, @Nullable String cursor, Integer limit) {
        return unsigned.page(FundScope.of(callers.current(), q), Cursor.of(cursor, limit))
                .map(page ->
                        new UnsignedNavPageJson().items(page.map(mapper::json)).next(page.next()));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, ADMIN})
    public Uni<SignOffJson> startSignOff(SignOffRequestJson body) {
        String by = callers.name();
        List<SeenReviewJson> seen = inOrder(body.getReviews());
        String id = Sha256.of(Json.write(List.of(by, seen))).substring(0, ID_DIGITS);
        List<SignOffStore.Item> items = seen.stream()
                .map(each -> new SignOffStore.Item(id, each.getFund(), each.getDate(), each.getReview(), by))
                .toList();
        return Transactions.whole(() -> store.add(items).chain(() -> store.progress(id)))
                .invoke(() -> queue.start(items));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, ADMIN})
    @WithSession
    public Uni<SignOffJson> getSignOff(String id) {
        return store.progress(id);
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, ADMIN})
    @WithSession
    public Uni<SignOffResultPageJson> listSignOffResults(String id, @Nullable String cursor, Integer limit) {
        Cursor start = Cursor.of(cursor, limit);
        return store.progress(id)
                .chain(() -> store.results(id, start))
                .map(page -> new SignOffResultPageJson().items(page.items()).next(page.next()));
    }

    /** Each once, by fund and day, so that the same reviews in another order are the same sign-off. */
    private static List<SeenReviewJson> inOrder(List<SeenReviewJson> given) {
        Map<String, SeenReviewJson> byDay = new TreeMap<>();
        for (SeenReviewJson each : given) {
            each.date(DateRange.only(each.getDate()).to());
            SeenReviewJson other = byDay.put(each.getFund() + " " + each.getDate(), each);
            if (other != null && !other.equals(each)) {
                throw Refusal.invalid(
                        "conflicting-row", say("valuation.sign-off.twice", each.getFund(), each.getDate()));
            }
        }
        return List.copyOf(byDay.values());
    }
}
