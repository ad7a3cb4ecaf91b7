package io.tuoguan.console.page.system;

import static io.tuoguan.console.session.Role.ACCOUNTANT;
import static io.tuoguan.console.session.Role.CLERK;
import static io.tuoguan.console.session.Role.SUPERVISOR;
import static io.tuoguan.console.view.Text.t;

import io.tuoguan.console.client.Services;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.CodeWords;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.LongList;
import io.tuoguan.console.view.Notice;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Text;
import io.tuoguan.console.view.Tone;
import io.tuoguan.contract.call.Call;
import io.tuoguan.contract.call.ComplianceCalls;
import io.tuoguan.contract.call.DistributionCalls;
import io.tuoguan.contract.call.InstructionCalls;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.AcknowledgementJson;
import io.tuoguan.contract.model.AuditEntryJson;
import io.tuoguan.contract.model.AuditPageJson;
import io.tuoguan.contract.model.AuditVerificationJson;
import io.tuoguan.contract.model.DeliveryJson;
import io.tuoguan.contract.model.DeliveryPageJson;
import java.util.List;

/** Shows the messages that the services have yet to deliver to each other, and the services' audit trails. */
public record DeliveryAndAuditPages(Visit visit, Page page) {

    private static final List<String> SENDERS = List.of("valuation", "instruction", "distribution");

    public void deliveries() {
        SENDERS.forEach(service -> page.attempt(() -> {
            LongList<DeliveryJson> waiting = visit.slice(waiting(service), DeliveryPageJson::getItems);
            Text name = CodeWords.of(service).text();
            page.add(Table.of(name.zh() + "待投递的消息", "Waiting in " + service, waiting)
                    .column("消息", "Message", DeliveryJson::getPath)
                    .column("状态", "Status", each -> CodeWords.of(each.getAttempts() > 0 ? "stuck" : "waiting"))
                    .column("已试次数", "Attempts", DeliveryJson::getAttempts)
                    .column("最近的错误", "Last error", DeliveryJson::getLastError)
                    .whenEmpty("全部已送达。", "All delivered.")
                    .liveWhile(!waiting.items().isEmpty()));
            if (waiting.items().stream().anyMatch(each -> each.getAttempts() > 0)
                    && visit.is(ACCOUNTANT, SUPERVISOR, CLERK)) {
                page.add(new Form("retry-" + service, "立即重试", "Retry now")
                        .hint(
                                "系统每隔几秒也会自动重试。请先排除错误中所说的原因。",
                                "It is also tried every few seconds. Remove the cause that the error names.")
                        .does(values -> visit.send(retry(service))));
            }
        }));
    }

    public void audit() {
        List<String> services = visit.fund().isEmpty() ? List.of("valuation", "compliance") : Services.ALL;
        String service =
                services.contains(visit.query().text("service")) ? visit.query().text("service") : "valuation";
        page.add(Form.filter().choice("service!", "服务", "Service", services));
        AuditVerificationJson chain = visit.send(verification(service));
        page.add(new Notice(
                chain.getIntact() ? Tone.GOOD : Tone.BAD,
                chain.getIntact()
                        ? t("哈希链完整，共 {} 条。链头：", "The hash chain is intact over {} entries. Its head:")
                                .with(chain.getEntries())
                        : t("哈希链在第 {} 条断裂，请立即报告。", "The hash chain breaks at entry {}. Report it at once.")
                                .with(chain.getBrokenAt()),
                List.of(chain.getHead())));
        page.add(Table.of("审计轨迹", "Audit trail", visit.slice(trail(service), AuditPageJson::getItems))
                .column("序号", "No.", AuditEntryJson::getNumber)
                .column("时间", "At", AuditEntryJson::getAt)
                .column(
                        "操作人",
                        "By",
                        each -> each.getActorName() == null
                                ? CodeWords.inGroup("actor", each.getActor())
                                : each.getActorName())
                .column("操作", "Action", each -> AuditWords.action(each.getAction()))
                .column(
                        "详情",
                        "Detail",
                        each -> AuditWords.detail(
                                each.getDetail(), visit.query().has("export"), visit::person)));
    }

    private Call<DeliveryPageJson> waiting(String service) {
        return switch (service) {
            case "instruction" -> InstructionCalls.listPaymentDeliveries(visit.fund());
            case "distribution" -> DistributionCalls.listRegisterDeliveries(visit.fund());
            default -> ValuationCalls.listDeliveries(visit.fund());
        };
    }

    private Call<AcknowledgementJson> retry(String service) {
        return switch (service) {
            case "instruction" -> InstructionCalls.retryInstructionDeliveries(visit.fund());
            case "distribution" -> DistributionCalls.retryDistributionDeliveries(visit.fund());
            default -> ValuationCalls.retryDeliveries(visit.fund());
        };
    }

    private Call<AuditVerificationJson> verification(String service) {
        String fund = visit.fund();
        return switch (service) {
            case "compliance" ->
                fund.isEmpty()
                        ? ComplianceCalls.verifySharedSupervisionAudit()
                        : ComplianceCalls.verifyFundSupervisionAudit(fund);
            case "instruction" -> InstructionCalls.verifyPaymentAudit(fund);
            case "distribution" -> DistributionCalls.verifyRegisterAudit(fund);
            default -> fund.isEmpty() ? ValuationCalls.verifySharedAudit() : ValuationCalls.verifyFundAudit(fund);
        };
    }

    private Call<AuditPageJson> trail(String service) {
        String fund = visit.fund();
        return switch (service) {
            case "compliance" ->
                fund.isEmpty()
                        ? ComplianceCalls.listSharedSupervisionAudit()
                        : ComplianceCalls.listFundSupervisionAudit(fund);
            case "instruction" -> InstructionCalls.listPaymentAudit(fund);
            case "distribution" -> DistributionCalls.listRegisterAudit(fund);
            default -> fund.isEmpty() ? ValuationCalls.listSharedAudit() : ValuationCalls.listFundAudit(fund);
        };
    }
}
