package io.tuoguan.compliance.order;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import io.tuoguan.compliance.domain.judge.Setting;
import io.tuoguan.compliance.domain.order.OrderCheck;
import io.tuoguan.compliance.domain.portfolio.Item;
import io.tuoguan.compliance.domain.portfolio.Portfolio;
import io.tuoguan.compliance.domain.words.Sentences;
import io.tuoguan.compliance.domain.words.Words;
import io.tuoguan.compliance.feed.Items;
import io.tuoguan.compliance.feed.MirrorStore;
import io.tuoguan.compliance.fund.Supervised;
import io.tuoguan.compliance.limit.ResultViews;
import io.tuoguan.compliance.limit.Settings;
import io.tuoguan.contract.model.OrderCheckJson;
import io.tuoguan.contract.model.OrderFindingJson;
import io.tuoguan.contract.model.OrderJson;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.limits.Attribute;
import io.tuoguan.platform.Workers;
import io.tuoguan.platform.db.DateRange;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Loads what an order is laid on, and checks it. */
@ApplicationScoped
class OrderChecker {

    /** {@code order} has its security's facts. */
    record Checked(LocalDate date, Item order, OrderCheckJson answer) {}

    private final OrderStore orders;
    private final MirrorStore mirror;
    private final Settings settings;
    private final Workers workers;
    private final Clock clock;

    OrderChecker(OrderStore orders, MirrorStore mirror, Settings settings, Workers workers, Clock clock) {
        this.orders = orders;
        this.mirror = mirror;
        this.settings = settings;
        this.workers = workers;
        this.clock = clock;
    }

    Uni<Checked> check(Supervised fund, String ref, OrderJson request, Words words) {
        LocalDate date = DateRange.only(requireNonNullElse(request.getDate(), LocalDate.now(clock)))
                .to();
        LocalDate closed = fund.lastOrOpeningDay();
        if (!date.isAfter(closed)) {
            throw Refusal.invalid(
                    "day-closed", "an order of " + date + " is too late, as the books are closed through " + closed);
        }
        Item given = Items.of(request.getTrade());
        // Codes are kept in capitals. In small letters, a security that is held would count as a new one.
        Item asked = given.with(Attribute.SECURITY, given.security().toUpperCase(Locale.ROOT))
                .with(Attribute.REF, ref);
        return orders.expected(fund, date)
                .map(found -> found.orElseThrow(
                        () -> Refusal.conflict("fund-not-open", "valuation has not delivered the fund's opening yet")))
                .flatMap(portfolio -> mirror.security(fund.code(), asked.security())
                        .flatMap(master -> {
                            // What we know of a security goes before what an order says of it.
                            Item held = portfolio.positions().stream()
                                    .filter(each -> each.security().equals(asked.security()))
                                    .findFirst()
                                    .orElse(Item.NOTHING);
                            Item order = asked.describedBy(held.securityFacts()).describedBy(master);
                            List<Item> items = Stream.concat(portfolio.items(), Stream.of(order))
                                    .toList();
                            return settings.load(fund, date, closed, items, sibling -> orders.expected(sibling, date))
                                    .flatMap(setting -> workers.compute(() -> answer(
                                            setting, portfolio, setting.facts().complete(order), closed, words)));
                        }));
    }

    private static Checked answer(Setting setting, Portfolio portfolio, Item order, LocalDate closed, Words words) {
        if (order.text(Attribute.KIND) == null) {
            throw Refusal.invalid(
                    "unknown-security",
                    order.security()
                            + " is not in the security master; import it, or give its kind and facts in the order");
        }
        OrderCheck check = OrderCheck.of(setting, portfolio, order);
        Sentences sentences = new Sentences(setting.fund().supervisionOn(portfolio.date()), words);
        List<OrderFindingJson> findings = check.findings().stream()
                .map(finding -> new OrderFindingJson()
                        .effect(OrderFindingJson.EffectEnum.valueOf(
                                finding.effect().name()))
                        .sentence(sentences.limit(finding.after().limit()))
                        .ratioBefore(
                                finding.before() == null
                                        ? null
                                        : finding.before().ratio())
                        .after(ResultViews.result(finding.after())))
                .toList();
        return new Checked(
                portfolio.date(),
                order,
                new OrderCheckJson()
                        .verdict(OrderCheckJson.VerdictEnum.valueOf(
                                check.verdict().name()))
                        .accepted(false)
                        .basedOn(closed)
                        .headroom(check.headroom())
                        .headroomSetBy(check.headroomSetBy())
                        .findings(findings));
    }
}
