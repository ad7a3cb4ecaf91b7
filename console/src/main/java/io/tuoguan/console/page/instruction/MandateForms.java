package io.tuoguan.console.page.instruction;

import static io.tuoguan.console.view.Text.t;
import static io.tuoguan.core.message.Messages.say;

import io.tuoguan.console.client.Failure;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.FormValues;
import io.tuoguan.contract.call.InstructionCalls;
import io.tuoguan.contract.model.InstructionKindJson;
import io.tuoguan.contract.model.MandateRequestJson;
import io.tuoguan.contract.model.SenderGrantJson;
import io.tuoguan.contract.model.StandingPayeeJson;
import io.tuoguan.core.Names;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The forms with which the manager names its senders and its standing payees. Another person confirms each. */
record MandateForms(Visit visit) {

    private static final List<String> PURPOSES = List.of(
            "management",
            "custody",
            "sales_service",
            "registrar",
            "exchange_settlement",
            "dividend",
            "broker_transfer",
            "futures_transfer");

    /** It starts from the present senders, since a notice replaces them all. */
    Form senders(List<SenderGrantJson> present) {
        Form form = new Form("senders", "发送授权", "Authorise senders")
                .hint(
                        "确认后取代此前的全部发送人，未列出的即被撤销。",
                        "Once confirmed, it replaces all earlier senders, so anyone left out is revoked.")
                .wide()
                .lines(
                        "senders",
                        t("发送人", "Senders"),
                        present.isEmpty() ? List.of(new SenderGrantJson()) : present,
                        MandateForms::sender);
        return sending(form, values -> new MandateRequestJson()
                .senders(values.lines("senders").stream()
                        .map(MandateForms::grant)
                        .toList()));
    }

    Form payee() {
        Form form = new Form("payee", "预留收款账户", "Name a standing payee")
                .hint("确认后，这一用途的款项只能付往此账户。", "Once confirmed, money for this purpose goes to this account alone.")
                .options("purpose", t("用途", "Purpose"), Form.optionsOf(PURPOSES))
                .text("fee", "或条款中其他费用的代码", "Or the id of another fee in the terms")
                .text("name!", "户名", "Name")
                .text("account!", "账号", "Account")
                .text("bank!", "开户行", "Bank")
                .text("bankCode", "大额支付行号", "Bank code");
        return sending(form, values -> {
            if (values.has("purpose") == values.has("fee")) {
                throw Failure.at("purpose", say("console.one-purpose"));
            }
            return new MandateRequestJson()
                    .payee(new StandingPayeeJson()
                            .purpose(values.text("purpose") + values.text("fee"))
                            .name(values.text("name"))
                            .account(values.text("account"))
                            .bank(values.text("bank"))
                            .bankCode(values.optional("bankCode")));
        });
    }

    Form revocation() {
        return sending(
                new Form("revoke", "撤销全部授权", "Revoke every sender")
                        .hint("确认后任何指令都会被拒绝。", "Once confirmed, every instruction is rejected."),
                values -> new MandateRequestJson().revokeAll(true));
    }

    private Form sending(Form form, Function<FormValues, MandateRequestJson> request) {
        return form.field("datetime-local", "effectiveAt", "生效时间（默认立即）", "Effective at (default: at once)")
                .does(values -> visit.send(InstructionCalls.sendMandate(
                        visit.fund(), request.apply(values).effectiveAt(time(values.optional("effectiveAt"))))));
    }

    private static void sender(Form line, Optional<SenderGrantJson> given) {
        SenderGrantJson grant = given.orElseGet(SenderGrantJson::new);
        line.text("sender!", "用户名或传真上的姓名", "User, or the name on a fax")
                .preset(grant.getSender())
                .figure("maxAmount", "单笔上限", "Most for one instruction")
                .preset(grant.getMaxAmount())
                .text("currency", "币种（默认人民币）", "Currency (default: CNY)")
                .preset(grant.getCurrency())
                .field("datetime-local", "until", "有效至", "Until")
                .preset(
                        grant.getUntil() == null
                                ? null
                                : grant.getUntil()
                                        .atZoneSameInstant(Cell.CHINA)
                                        .toLocalDateTime()
                                        .truncatedTo(ChronoUnit.SECONDS))
                .text("publicKey", "验签公钥（可不填）", "Public key, if it signs")
                .preset(grant.getPublicKey())
                .checks(
                        "kinds",
                        t("指令类型（不选则不限）", "Kinds, if not all"),
                        Form.optionsOf(List.of(InstructionKindJson.values())))
                .preset(grant.getKinds());
    }

    private static SenderGrantJson grant(FormValues line) {
        return new SenderGrantJson()
                .sender(line.text("sender"))
                .maxAmount(line.decimal("maxAmount"))
                .currency(line.optional("currency"))
                .until(time(line.optional("until")))
                .publicKey(line.optional("publicKey"))
                .kinds(Stream.of(InstructionKindJson.values())
                        .filter(kind -> line.all("kinds").contains(Names.of(kind)))
                        .toList());
    }

    private static @Nullable OffsetDateTime time(@Nullable String typed) {
        try {
            return typed == null
                    ? null
                    : LocalDateTime.parse(typed).atZone(Cell.CHINA).toOffsetDateTime();
        } catch (DateTimeParseException e) {
            throw Failure.malformed(say("console.not-a-date", typed));
        }
    }
}
