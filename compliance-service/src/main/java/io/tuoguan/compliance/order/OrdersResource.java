package io.tuoguan.compliance.order;

import static io.tuoguan.core.message.Messages.say;
import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.ADMIN;
import static io.tuoguan.platform.identity.Roles.AUDITOR;
import static io.tuoguan.platform.identity.Roles.CLERK;
import static io.tuoguan.platform.identity.Roles.MANAGER;
import static io.tuoguan.platform.identity.Roles.SERVICE;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;

import io.smallrye.mutiny.Uni;
import io.tuoguan.compliance.domain.order.Order;
import io.tuoguan.compliance.domain.words.Language;
import io.tuoguan.compliance.feed.ItemReader;
import io.tuoguan.compliance.fund.FundAccess;
import io.tuoguan.compliance.store.order.OrderStore;
import io.tuoguan.contract.api.OrdersApi;
import io.tuoguan.contract.model.AcceptedOrderJson;
import io.tuoguan.contract.model.AcceptedOrderPageJson;
import io.tuoguan.contract.model.AcknowledgementJson;
import io.tuoguan.contract.model.OrderCheckJson;
import io.tuoguan.contract.model.OrderJson;
import io.tuoguan.core.Decimals;
import io.tuoguan.core.Json;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.limits.Attribute;
import io.tuoguan.platform.audit.AuditTrail;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.identity.Callers;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks orders before they are traded. Accepting is done under the lock, so two orders cannot share one headroom. */
@ApplicationScoped
public class OrdersResource implements OrdersApi {

    private final FundAccess access;
    private final OrderChecker checker;
    private final OrderStore orders;
    private final AuditTrail audit;
    private final Callers callers;

    OrdersResource(FundAccess access, OrderChecker checker, OrderStore orders, AuditTrail audit, Callers callers) {
        this.access = access;
        this.checker = checker;
        this.orders = orders;
        this.audit = audit;
        this.callers = callers;
    }

    @Override
    @RolesAllowed({SUPERVISOR, CLERK, SERVICE, MANAGER, ADMIN})
    public Uni<OrderCheckJson> checkOrder(String code, OrderJson body, String language) {
        return access.read(code, fund -> checker.check(fund, "order", body, Language.of(language)))
                .map(OrderChecker.Checked::answer);
    }

    @Override
    @RolesAllowed({SUPERVISOR, CLERK, SERVICE, ADMIN})
    public Uni<OrderCheckJson> acceptOrder(String code, String ref, OrderJson body, String language) {
        String request = asked(body);
        return access.write(code, fund -> orders.find(code, ref)
                .flatMap(earlier -> earlier.isPresent()
                        ? Uni.createFrom().item(repeated(earlier.get(), request))
                        : checker.check(fund, ref, body, Language.of(language))
                                .flatMap(checked -> decide(code, ref, request, checked))));
    }

    @Override
    @RolesAllowed({SUPERVISOR, CLERK, SERVICE, ADMIN})
    public Uni<AcknowledgementJson> cancelOrder(String code, String ref) {
        return access.write(code, fund -> orders.find(code, ref)
                        .map(found -> found.orElseThrow(
                                () -> Refusal.notFound("unknown-order", say("compliance.order.unknown", ref))))
                        .chain(() -> orders.cancel(code, ref))
                        .call(rows -> rows == 0
                                ? Uni.createFrom().voidItem()
                                : audit.append(code, callers.name(), "order.cancelled", Map.of("ref", ref))))
                .map(rows -> new AcknowledgementJson().changed(rows > 0));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, MANAGER, ADMIN})
    public Uni<AcceptedOrderPageJson> listOrders(String code, @Nullable String cursor, Integer limit) {
        return access.read(code, fund -> orders.page(fund, Cursor.of(cursor, limit)))
                .map(page -> new AcceptedOrderPageJson()
                        .items(page.map(OrdersResource::json))
                        .next(page.next()));
    }

    private static AcceptedOrderJson json(OrderStore.Accepted accepted) {
        Order order = accepted.order();
        return new AcceptedOrderJson()
                .ref(accepted.ref())
                .date(accepted.date())
                .security(order.trade().security())
                .side(order.trade().text(Attribute.SIDE))
                .quantity(order.trade().number(Attribute.QUANTITY))
                .value(order.trade().value())
                .instructed(order.details().instructed())
                .cancelled(accepted.cancelled());
    }

    /** One that does not pass is on the audit trail but is not kept, so it can be tried again. */
    private Uni<OrderCheckJson> decide(String fund, String ref, String request, OrderChecker.Checked checked) {
        OrderCheckJson answer = checked.answer();
        answer.accepted(answer.getVerdict() == OrderCheckJson.VerdictEnum.PASS);
        Map<String, ?> detail = Map.of(
                "order", checked.order().trade(),
                "date", checked.order().date(),
                "verdict", answer.getVerdict(),
                "limits",
                        answer.getFindings().stream()
                                .map(finding -> finding.getAfter().getLimit())
                                .distinct()
                                .toList());
        return audit.append(fund, callers.name(), "order.checked", detail)
                .call(() -> answer.getAccepted()
                        ? keep(fund, ref, request, checked)
                        : Uni.createFrom().voidItem())
                .replaceWith(answer);
    }

    private Uni<Integer> keep(String fund, String ref, String request, OrderChecker.Checked checked) {
        String item = Json.write(checked.order().trade());
        String answer = Json.write(checked.answer());
        return orders.add(
                fund,
                new OrderStore.Accepted(
                        ref,
                        checked.order().date(),
                        false,
                        request,
                        item,
                        answer,
                        Json.write(checked.order().details())));
    }

    /** What a repeat must match. An instruction never changes under its reference, so its details are left out. */
    private static String asked(OrderJson body) {
        List<@Nullable Object> parts = new ArrayList<>(Arrays.asList(body.getDate(), ItemReader.of(body.getTrade())));
        BigDecimal fees = body.getFees() == null ? null : Decimals.canonical(body.getFees());
        List<@Nullable Object> details = Arrays.asList(body.getSettleDate(), fees, body.getTradeRef());
        if (!Boolean.TRUE.equals(body.getInstructed()) && details.stream().anyMatch(Objects::nonNull)) {
            parts.addAll(details);
        }
        return Json.write(parts);
    }

    private static OrderCheckJson repeated(OrderStore.Accepted earlier, String request) {
        if (earlier.cancelled() || !earlier.request().equals(request)) {
            throw Refusal.conflict(
                    "order-differs",
                    say(
                            "compliance.order.ref-taken",
                            earlier.ref(),
                            earlier.cancelled()
                                    ? say("compliance.order.cancelled")
                                    : say("compliance.order.other-content")));
        }
        return Json.read(earlier.answer(), OrderCheckJson.class);
    }
}
