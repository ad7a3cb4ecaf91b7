package io.tuoguan.console.page.terms;

import static io.tuoguan.console.session.Role.ACCOUNTANT;
import static io.tuoguan.console.session.Role.MANAGER;
import static io.tuoguan.console.session.Role.SUPERVISOR;
import static io.tuoguan.console.view.Text.t;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.tuoguan.console.client.Failure;
import io.tuoguan.console.page.LimitSentences;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.Notice;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Tone;
import io.tuoguan.contract.call.ComplianceCalls;
import io.tuoguan.contract.model.BreachJson;
import io.tuoguan.contract.model.FundJson;
import io.tuoguan.contract.model.TrialChangeJson;
import io.tuoguan.contract.model.TrialJson;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;

/** Shows how the limits of terms that are not in force would have judged the fund's holdings. */
public record LimitTrial(Visit visit, Page page) {
    /** Each limit of these terms as a sentence, by its id. There are none while the terms have faults. */
    static Map<String, String> sentences(Visit visit, String source) {
        try {
            return LimitSentences.of(visit.send(
                            ComplianceCalls.wordLimits(source.getBytes(UTF_8)).language(visit.language()))
                    .getItems());
        } catch (Failure unworded) {
            return Map.of();
        }
    }

    /** It tries the last close, or the days from the query's {@code trial} on. */
    public void build(FundJson fund, String source) {
        LocalDate last = fund.getClosedThrough();
        if (last == null || !visit.is(ACCOUNTANT, SUPERVISOR, MANAGER)) {
            return;
        }
        if (last.equals(fund.getOpeningDate())) {
            page.add(Notice.of(
                    Tone.WAIT,
                    t("首次结账之后，才能用持仓试算限额。", "Limits can be tried on the holdings once a first day is closed.")));
            return;
        }
        page.add(Form.filter()
                .hidden("version", visit.query().text("version"))
                .date("trial", "限额试算起始日", "Try the limits from")
                .preset(last));
        page.attempt(() -> {
            LocalDate first = requireNonNullElse(visit.query().date("trial"), last);
            TrialJson trial = visit.send(ComplianceCalls.tryTerms(visit.fund(), source.getBytes(UTF_8))
                    .from(first)
                    .to(last));
            Map<String, String> sentences = new HashMap<>(LimitSentences.inForce(visit));
            sentences.putAll(sentences(visit, source));
            page.add(Table.of("限额试算：结论会改变的", "Limits on trial: results that would change", trial.getChanges())
                    .column("日期", "Day", TrialChangeJson::getDate)
                    .column("限额", "Limit", each -> sentences.getOrDefault(each.getLimit(), each.getLimit()))
                    .column("对象", "Subject", TrialChangeJson::getSubject)
                    .column("原结论", "Was", TrialChangeJson::getWas)
                    .column("按新条款", "Would be", TrialChangeJson::getWouldBe)
                    .whenEmpty("按新条款，试算各日的结论均不变。", "No result of the days that were tried would change."));
            page.add(Table.of("限额试算：按新条款的违规", "Limits on trial: breaches under these terms", trial.getBreaches())
                    .column("发生日", "Opened", BreachJson::getOpened)
                    .column("限额", "Limit", each -> sentences.getOrDefault(each.getLimit(), each.getLimit()))
                    .column("对象", "Subject", BreachJson::getSubject)
                    .column("比例", "Ratio", BreachJson::getRatio)
                    .column("条款", "Clause", BreachJson::getClause)
                    .whenEmpty("没有违规。", "There would be none."));
        });
    }
}
