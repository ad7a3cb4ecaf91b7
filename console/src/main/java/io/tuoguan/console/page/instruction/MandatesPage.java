package io.tuoguan.console.page.instruction;

import static io.tuoguan.console.session.Role.CLERK;
import static io.tuoguan.console.session.Role.MANAGER;
import static io.tuoguan.console.session.Role.SUPERVISOR;
import static io.tuoguan.console.view.Text.t;

import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.CodeWords;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Text;
import io.tuoguan.contract.call.InstructionCalls;
import io.tuoguan.contract.model.MandateJson;
import io.tuoguan.contract.model.MandatePageJson;
import io.tuoguan.contract.model.SenderGrantJson;
import io.tuoguan.contract.model.StandingPayeeJson;
import io.tuoguan.core.Sha256;
import java.util.Comparator;
import java.util.List;

/** Shows who may send instructions for the manager, and the standing payees. */
public record MandatesPage(Visit visit, Page page) {

    public void build() {
        List<MandateJson> mandates = visit.all(InstructionCalls.listMandates(visit.fund()), MandatePageJson::getItems);
        List<SenderGrantJson> senders = mandates.stream()
                .filter(each -> each.getPayee() == null && each.getConfirmedBy() != null)
                .max(Comparator.comparing(MandateJson::getInForceAt, Comparator.nullsLast(Comparator.naturalOrder()))
                        .thenComparing(MandateJson::getNumber))
                .map(MandateJson::getSenders)
                .orElse(List.of());
        page.add(Table.of("授权通知", "Authorisations", mandates)
                .column("编号", "No.", MandateJson::getNumber)
                .column("内容", "Content", this::content)
                .column("确认后不再有权的人", "Would be revoked", each -> revoked(each, senders))
                .column("拟生效时间", "Effective at", MandateJson::getEffectiveAt)
                .column("发送人", "Sent by", each -> visit.person(each.getSentBy()))
                .column("确认人", "Confirmed by", each -> visit.approver(each.getConfirmedBy()))
                .column("生效时间", "In force from", MandateJson::getInForceAt)
                .whenEmpty(
                        "尚无授权，任何指令都会被拒绝。请管理人先发送授权。",
                        "None, so every instruction is rejected. The manager sends one first."));
        List<Form.Option> waiting = mandates.stream()
                .filter(each -> each.getConfirmedBy() == null
                        && !each.getSentBy().equals(visit.user().name()))
                .map(each -> new Form.Option(
                        each.getNumber().toString(), t("第 {} 号", "No. {}").with(each.getNumber())))
                .toList();
        if (visit.is(SUPERVISOR, CLERK) && !waiting.isEmpty()) {
            page.add(new Form("confirm", "确认授权", "Confirm")
                    .options("number!", t("编号", "No."), waiting)
                    .does(values ->
                            visit.send(InstructionCalls.confirmMandate(visit.fund(), values.wholeNumber("number")))));
        }
        if (visit.is(MANAGER, CLERK)) {
            MandateForms forms = new MandateForms(visit);
            page.add(forms.senders(senders));
            page.add(forms.payee());
            if (!senders.isEmpty()) {
                page.add(forms.revocation());
            }
        }
    }

    /** Those whom a notice that waits would leave out. */
    private static List<String> revoked(MandateJson mandate, List<SenderGrantJson> senders) {
        return senders.stream()
                .filter(any -> mandate.getConfirmedBy() == null && mandate.getPayee() == null)
                .map(SenderGrantJson::getSender)
                .filter(name -> mandate.getSenders().stream()
                        .noneMatch(each -> each.getSender().equals(name)))
                .distinct()
                .toList();
    }

    private Object content(MandateJson mandate) {
        StandingPayeeJson payee = mandate.getPayee();
        if (payee != null) {
            return t("{} 的收款账户：{} {} {} {}", "Payee for {}: {} {} {} {}")
                    .with(
                            CodeWords.of(payee.getPurpose()),
                            payee.getName(),
                            payee.getAccount(),
                            payee.getBank(),
                            payee.getBankCode());
        }
        return mandate.getSenders().isEmpty()
                ? t("撤销全部授权", "Revokes every sender")
                : mandate.getSenders().stream()
                        .map(each -> t("{}：{}，{}{}，{}", "{}: {}, {}{}, {}")
                                .with(
                                        visit.person(each.getSender()),
                                        each.getKinds().isEmpty() ? t("各类指令", "any kind") : each.getKinds(),
                                        each.getMaxAmount() == null
                                                ? t("不限金额", "any amount")
                                                : t("至多 {} {}", "up to {} {}")
                                                        .with(each.getMaxAmount(), each.getCurrency()),
                                        each.getUntil() == null
                                                ? ""
                                                : t("，至 {}", ", until {}").with(each.getUntil()),
                                        key(each)))
                        .toList();
    }

    /** Enough to see that a key has changed, without printing it. */
    private static Text key(SenderGrantJson sender) {
        return sender.getPublicKey() == null
                ? t("无验签公钥", "no public key")
                : t("公钥校验值 {}", "key with checksum {}")
                        .with(Sha256.of(sender.getPublicKey()).substring(0, 12));
    }
}
