package io.tuoguan.console.page.instruction;

import static io.tuoguan.console.view.Text.t;
import static io.tuoguan.core.message.Messages.say;

import io.tuoguan.console.client.Failure;
import io.tuoguan.console.page.FieldWords;
import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Form;
import io.tuoguan.contract.call.InstructionCalls;
import io.tuoguan.contract.model.FeeAgreementJson;
import io.tuoguan.contract.model.SettlementJson;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;

/** Takes the manager's agreement to a month's fee, which raises the instruction that pays it. */
final class FeeAgreementForm {

    private FeeAgreementForm() {}

    /**
     * Empty while no fee is left to pay. The amount is typed, because it is the manager's own figure that must agree.
     */
    static Optional<Form> of(Visit visit, List<SettlementJson> due) {
        List<String> fees = due.stream()
                .filter(each -> each.getKind() == SettlementJson.KindEnum.FEE
                        && each.getUninstructed().signum() != 0)
                .map(SettlementJson::getKey)
                .toList();
        if (fees.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Form("agree", "确认月度费用", "Agree a month's fee")
                .hint("与托管人计提的金额一致时，系统据此生成划款指令。", "If it is what the custodian accrued, its instruction is raised.")
                .options(
                        "fee!",
                        t("费用", "Fee"),
                        fees.stream()
                                .map(key -> new Form.Option(key, FieldWords.item(key)))
                                .toList())
                .figure("amount!", "管理人计算的金额", "The manager's amount")
                .answers(values -> {
                    if (!fees.contains(values.text("fee"))) {
                        throw Failure.at("fee", say("console.form-gone"));
                    }
                    String[] key = values.text("fee").split(":", -1);
                    FeeAgreementJson agreed = new FeeAgreementJson()
                            .through(YearMonth.parse(key[2]).atEndOfMonth())
                            .amount(values.decimal("amount"));
                    int number = visit.send(InstructionCalls.agreeFee(visit.fund(), key[1], agreed))
                            .getNumber();
                    return Form.Result.go(visit.link(Screen.INSTRUCTION).with("number", number));
                }));
    }
}
