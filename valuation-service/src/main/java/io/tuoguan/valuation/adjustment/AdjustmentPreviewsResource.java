package io.tuoguan.valuation.adjustment;

import static io.tuoguan.core.message.Messages.say;
import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.ADMIN;
import static io.tuoguan.platform.identity.Roles.AUDITOR;
import static io.tuoguan.platform.identity.Roles.CLERK;
import static io.tuoguan.platform.identity.Roles.MANAGER;
import static io.tuoguan.platform.identity.Roles.SERVICE;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.api.AdjustmentPreviewsApi;
import io.tuoguan.contract.model.AdjustmentEffectJson;
import io.tuoguan.contract.model.AdjustmentRequestJson;
import io.tuoguan.core.Refusal;
import io.tuoguan.platform.db.DryRun;
import io.tuoguan.valuation.close.CloseRehearsal;
import io.tuoguan.valuation.close.DayCalculator;
import io.tuoguan.valuation.close.FundSetting;
import io.tuoguan.valuation.domain.books.Valuation;
import io.tuoguan.valuation.domain.model.Adjustment;
import io.tuoguan.valuation.domain.model.Fund;
import io.tuoguan.valuation.fund.FundAccess;
import io.tuoguan.valuation.store.correction.AdjustmentStore;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Shows what an adjustment would change. It approves the adjustment in a transaction that is rolled back, so the close
 * that it works out reads the adjustment exactly as the real one will.
 */
@ApplicationScoped
public class AdjustmentPreviewsResource implements AdjustmentPreviewsApi {

    /** The fund stays locked meanwhile, so only this many closes are worked out for each side. */
    private static final int MOST_CLOSES = 70;

    private final FundAccess access;
    private final AdjustmentStore store;
    private final AdjustmentCheck admission;
    private final DayCalculator calculator;
    private final CloseRehearsal rehearsal;
    private final AdjustmentMapper mapper;

    AdjustmentPreviewsResource(
            FundAccess access,
            AdjustmentStore store,
            AdjustmentCheck admission,
            DayCalculator calculator,
            CloseRehearsal rehearsal,
            AdjustmentMapper mapper) {
        this.access = access;
        this.store = store;
        this.admission = admission;
        this.calculator = calculator;
        this.rehearsal = rehearsal;
        this.mapper = mapper;
    }

    @Override
    @RolesAllowed({ACCOUNTANT, ADMIN})
    public Uni<AdjustmentEffectJson> tryAdjustment(String code, AdjustmentRequestJson body) {
        Adjustment tried = mapper.proposal(body);
        return access.write(code, fund -> effect(fund, tried, () -> store.add(code, tried, "", "")));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, MANAGER, ADMIN})
    public Uni<AdjustmentEffectJson> previewAdjustment(String code, Integer number) {
        return access.write(code, fund -> store.get(code, number).flatMap(proposed -> {
            if (proposed.approvedBy() != null) {
                throw Refusal.conflict("already-approved", say("valuation.adjustment.approved", number));
            }
            return effect(fund, proposed, () -> store.approve(code, number, ""));
        }));
    }

    private Uni<AdjustmentEffectJson> effect(Fund fund, Adjustment it, Supplier<Uni<?>> approval) {
        return DryRun.when(
                true,
                admission.check(fund, it).chain(() -> calculator.setting(fund)).flatMap(setting -> rehearsal
                        .start(fund)
                        .flatMap(start -> compare(setting, start, it, approval))));
    }

    private Uni<AdjustmentEffectJson> compare(
            FundSetting setting, Valuation start, Adjustment it, Supplier<Uni<?>> approval) {
        return closesTo(setting, it).flatMap(dates -> {
            List<LocalDate> suspended = dates.stream()
                    .filter(day -> it.kind() == Adjustment.Kind.SUSPENSION && it.covers(day))
                    .toList();
            List<LocalDate> left =
                    dates.stream().filter(day -> !suspended.contains(day)).toList();
            LocalDate date = dates.get(dates.size() - 1);
            return tried(setting, start, dates).call(approval).flatMap(unadjusted -> tried(setting, start, left)
                    .map(adjusted -> EffectViews.of(
                                    start,
                                    unadjusted,
                                    adjusted,
                                    setting.history().on(date))
                            .date(date)
                            .suspendedDays(suspended)
                            .awaitsRegister(setting.history().on(date).keepsRegister())));
        });
    }

    /** The closes that are due without the adjustment, through the first that would show it. */
    private Uni<List<LocalDate>> closesTo(FundSetting setting, Adjustment it) {
        LocalDate from = it.kind() == Adjustment.Kind.SUSPENSION ? it.through().plusDays(1) : it.date();
        return rehearsal
                .due(setting, from.plusYears(1))
                .map(due -> due.filter(day -> !day.isBefore(from))
                        .findFirst()
                        .orElseThrow(() -> Refusal.invalid("no-close", say("valuation.adjustment.no-close", from))))
                .flatMap(first -> rehearsal.due(setting, first).map(Stream::toList));
    }

    private Uni<EffectViews.Tried> tried(FundSetting setting, Valuation start, List<LocalDate> dates) {
        Uni<Valuation> closed = dates.size() <= MOST_CLOSES
                ? rehearsal.close(setting, start, dates)
                : Uni.createFrom()
                        .failure(Refusal.invalid(
                                "too-far-ahead",
                                say("valuation.adjustment.too-far", dates.get(dates.size() - 1), MOST_CLOSES)));
        return closed.map(day -> new EffectViews.Tried(day, List.of()))
                .onFailure(Refusal.class)
                .recoverWithItem(refusal -> new EffectViews.Tried(null, refusal.faults()));
    }
}
