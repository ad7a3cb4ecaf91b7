package io.tuoguan.compliance.limit;

import static io.tuoguan.core.message.Messages.say;
import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.ADMIN;
import static io.tuoguan.platform.identity.Roles.AUDITOR;
import static io.tuoguan.platform.identity.Roles.CLERK;
import static io.tuoguan.platform.identity.Roles.MANAGER;
import static io.tuoguan.platform.identity.Roles.SERVICE;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;
import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import io.tuoguan.compliance.breach.BreachViews;
import io.tuoguan.compliance.domain.breach.BreachHistory;
import io.tuoguan.compliance.domain.fund.Profile;
import io.tuoguan.compliance.domain.fund.SupervisedFund;
import io.tuoguan.compliance.domain.judge.Judgement;
import io.tuoguan.compliance.domain.words.Language;
import io.tuoguan.compliance.domain.words.Sentences;
import io.tuoguan.compliance.fund.FundAccess;
import io.tuoguan.compliance.store.day.JudgementStore;
import io.tuoguan.compliance.store.reference.MirrorStore;
import io.tuoguan.contract.api.LimitsApi;
import io.tuoguan.contract.model.JudgementJson;
import io.tuoguan.contract.model.JudgementPageJson;
import io.tuoguan.contract.model.LimitJson;
import io.tuoguan.contract.model.LimitListJson;
import io.tuoguan.contract.model.RejudgedJson;
import io.tuoguan.contract.model.TrialJson;
import io.tuoguan.contract.model.WordedLimitsJson;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.calendar.Calendars;
import io.tuoguan.core.limits.Supervision;
import io.tuoguan.core.terms.TermsReader;
import io.tuoguan.platform.Workers;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.platform.db.InTurn;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Shows a fund's limits and their results, judges days again on request, and tries other terms. */
@ApplicationScoped
public class LimitsResource implements LimitsApi {

    /** A day has hundreds of results. */
    private static final int MOST_DAYS_A_PAGE = 31;

    private final FundAccess access;
    private final JudgementStore judgements;
    private final JudgementRunner judging;
    private final MirrorStore mirror;
    private final Workers workers;

    LimitsResource(
            FundAccess access,
            JudgementStore judgements,
            JudgementRunner judging,
            MirrorStore mirror,
            Workers workers) {
        this.access = access;
        this.judgements = judgements;
        this.judging = judging;
        this.mirror = mirror;
        this.workers = workers;
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, MANAGER, ADMIN})
    public Uni<LimitListJson> listLimits(String code, @Nullable LocalDate date, String language) {
        return access.read(code, fund -> {
            LocalDate day = requireNonNullElse(date, fund.lastOrOpeningDay());
            List<LimitJson> limits = worded(fund.profile().supervisionOn(day), language);
            return Uni.createFrom()
                    .item(new LimitListJson()
                            .termsVersion(fund.profile().terms().versionOn(day).number())
                            .items(limits));
        });
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, MANAGER, ADMIN})
    public Uni<WordedLimitsJson> wordLimits(byte[] body, String language, String name) {
        return workers.compute(() -> {
            Supervision terms = TermsReader.read(name, body).supervision();
            return new WordedLimitsJson().items(terms == null ? List.of() : worded(terms, language));
        });
    }

    private static List<LimitJson> worded(Supervision terms, String language) {
        Sentences sentences = new Sentences(terms, Language.of(language));
        return terms.limits().entrySet().stream()
                .map(limit -> new LimitJson()
                        .id(limit.getKey())
                        .clause(limit.getValue().clause())
                        .sentence(sentences.limit(limit.getKey()))
                        .cure(sentences.cure(limit.getKey())))
                .toList();
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, MANAGER, ADMIN})
    public Uni<JudgementPageJson> listJudgements(
            String code, @Nullable LocalDate from, @Nullable LocalDate to, @Nullable String cursor, Integer limit) {
        return access.read(
                        code,
                        fund -> judgements.page(
                                code, DateRange.of(from, to), Cursor.of(cursor, Math.min(limit, MOST_DAYS_A_PAGE))))
                .map(page -> new JudgementPageJson()
                        .items(page.map(ResultViews::judgement))
                        .next(page.next()));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, MANAGER, ADMIN})
    public Uni<JudgementJson> getJudgement(String code, LocalDate date, @Nullable Integer number) {
        return access.read(
                        code, fund -> judgements.find(code, DateRange.only(date).to(), number))
                .map(found -> found.map(ResultViews::judgement)
                        .orElseThrow(
                                () -> Refusal.notFound("day-not-judged", say("compliance.judgement.unknown", date))));
    }

    @Override
    @RolesAllowed({SUPERVISOR, ADMIN})
    public Uni<RejudgedJson> judgeAgain(String code, @Nullable LocalDate from, @Nullable LocalDate to) {
        return access.write(code, fund -> judging.judge(fund, DateRange.of(from, to)))
                .map(new RejudgedJson()::days);
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, MANAGER, ADMIN})
    public Uni<TrialJson> tryTerms(
            String code, byte[] body, @Nullable LocalDate from, @Nullable LocalDate to, String name) {
        DateRange range = DateRange.of(from, to);
        return access.read(code, fund -> workers.compute(() -> TermsReader.read(name, body))
                .map(fund::under)
                .flatMap(supposed -> judgeOnTrial(supposed, range)));
    }

    /** Judges the days under the supposed terms, and compares that with what is stored. */
    private Uni<TrialJson> judgeOnTrial(SupervisedFund supposed, DateRange range) {
        Uni<List<Judgement>> tried = judging.period(supposed, range)
                .flatMap(dates -> InTurn.map(dates, date -> judging.compute(supposed, date)));
        return Uni.combine()
                .all()
                .unis(tried, judgements.latest(supposed.code(), range), mirror.calendars())
                .usingConcurrencyOf(1)
                .with((wouldBe, was, calendars) -> trial(supposed.profile(), was, wouldBe, calendars));
    }

    private static TrialJson trial(Profile fund, List<Judgement> was, List<Judgement> wouldBe, Calendars calendars) {
        LocalDate last = wouldBe.get(wouldBe.size() - 1).date();
        return new TrialJson()
                .days(wouldBe.size())
                .changes(IntStream.range(0, wouldBe.size())
                        .boxed()
                        .flatMap(i -> ResultViews.changes(was.get(i), wouldBe.get(i)))
                        .toList())
                .breaches(BreachHistory.follow(fund, List.of(), wouldBe.get(0).date(), wouldBe).stream()
                        .map(breach ->
                                BreachViews.breach(breach, last, calendars).number(0))
                        .toList());
    }
}
