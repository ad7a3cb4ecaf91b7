package io.tuoguan.console.page;

import io.tuoguan.console.site.Visit;
import io.tuoguan.contract.call.ComplianceCalls;
import io.tuoguan.contract.model.LimitJson;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Gives each limit's sentence by the limit's id. */
public final class LimitSentences {

    private LimitSentences() {}

    public static Map<String, String> inForce(Visit visit) {
        return of(visit.send(ComplianceCalls.listLimits(visit.fund()).language(visit.language()))
                .getItems());
    }

    public static Map<String, String> of(List<LimitJson> limits) {
        return limits.stream().collect(Collectors.toMap(LimitJson::getId, LimitJson::getSentence));
    }
}
