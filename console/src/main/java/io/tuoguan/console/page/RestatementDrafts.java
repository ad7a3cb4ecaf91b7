package io.tuoguan.console.page;

import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.FormValues;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.RemovalJson;
import io.tuoguan.contract.model.RestatementPageJson;
import io.tuoguan.contract.model.RestatementRequestJson;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Drafts a restatement from any page that finds an error in a closed day. */
public record RestatementDrafts(Visit visit) {

    private static final Comparator<@Nullable BigDecimal> FAULTS = Comparator.nullsFirst(BigDecimal::compareTo);

    /** Adds the fields that {@link #draft} reads. */
    public static Form asking(Form form) {
        return form.text("reason!", "理由", "Reason")
                .figure("fault", "托管人过错比例 %", "Custodian's fault %")
                .sentAs("custodianFaultPct")
                .help(
                        "因管理人提供的信息错误所致的填 0，因托管人的填 100。",
                        "0 if the manager gave wrong information, and 100 if the custodian did.");
    }

    /** Returns its number. A draft that was left empty because its rows were refused is used again. */
    public int draft(FormValues values, List<RemovalJson> removals) {
        RestatementRequestJson request = new RestatementRequestJson()
                .reason(values.text("reason"))
                .custodianFaultPct(values.decimal("fault"))
                .removals(removals);
        return visit.all(ValuationCalls.listRestatements(visit.fund()), RestatementPageJson::getItems).stream()
                .filter(each -> each.getApprovedBy() == null
                        && each.getFrom() == null
                        && each.getFiles().isEmpty()
                        && each.getRemovals().equals(removals)
                        && each.getAuthors().equals(List.of(visit.user().name()))
                        && each.getReason().equals(request.getReason())
                        && FAULTS.compare(each.getCustodianFaultPct(), request.getCustodianFaultPct()) == 0)
                .findFirst()
                .orElseGet(() -> visit.send(ValuationCalls.draftRestatement(visit.fund(), request)))
                .getNumber();
    }

    /** Drafts one that has a single late or corrected row, and leads to its preview. */
    public Form.Result withRow(FormValues values, String kind, Map<String, String> cells) {
        int number = draft(values, List.of());
        TypedRows.send(visit, List.of(cells), table -> ValuationCalls.addCorrection(visit.fund(), number, kind, table));
        return preview(number);
    }

    public Form.Result preview(int number) {
        return Form.Result.go(visit.link(Screen.CORRECTIONS).with("number", number));
    }
}
