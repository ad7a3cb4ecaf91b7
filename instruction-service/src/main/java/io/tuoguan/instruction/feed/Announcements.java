package io.tuoguan.instruction.feed;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.model.MovedTradeJson;
import io.tuoguan.contract.model.MovementJson;
import io.tuoguan.contract.model.MovementJson.KindEnum;
import io.tuoguan.core.Sha256;
import io.tuoguan.instruction.domain.cash.BankEntry;
import io.tuoguan.instruction.domain.instruction.Instruction;
import io.tuoguan.instruction.domain.instruction.Request;
import io.tuoguan.platform.db.InTurn;
import io.tuoguan.platform.outbox.Courier;
import io.tuoguan.platform.outbox.Outbox;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.Map;

/** What the other services are told. Each call belongs in the transaction that made it true. */
@ApplicationScoped
public class Announcements {

    private final Outbox outbox;
    private final Courier courier;

    Announcements(Outbox outbox, Courier courier) {
        this.outbox = outbox;
        this.courier = courier;
    }

    public Uni<Void> executed(String fund, Instruction instruction) {
        Request request = instruction.request();
        KindEnum kind =
                switch (request.kind()) {
                    // The ledger settles net amounts by itself.
                    case REGISTRAR, EXCHANGE_SETTLEMENT -> null;
                    case CURRENCY_EXCHANGE -> KindEnum.EXCHANGE;
                    case FEE -> KindEnum.FEE;
                    case PURCHASE, SALE, T0_SETTLEMENT -> KindEnum.TRADE;
                    case EXPENSE -> KindEnum.EXPENSE;
                    case IPO -> KindEnum.IPO;
                    case DEPOSIT -> request.settlesTrade() ? KindEnum.TRADE : KindEnum.DEPOSIT;
                    case DIVIDEND -> KindEnum.DIVIDEND;
                    case BROKER_TRANSFER -> KindEnum.BROKER;
                    case FUTURES_TRANSFER -> KindEnum.FUTURES;
                    case ADVANCE_REPAYMENT -> KindEnum.ADVANCE;
                    case LIQUIDATION -> KindEnum.LIQUIDATION;
                    case OTHER -> KindEnum.OTHER;
                };
        if (kind == null) {
            return Uni.createFrom().voidItem();
        }
        return InTurn.map(
                        request.legs().entrySet(),
                        leg -> moved(
                                fund,
                                instruction.endToEndId()
                                        + (leg.getKey().equals(request.currency()) ? "" : "-" + leg.getKey()),
                                new MovementJson()
                                        .date(instruction.banking().executedOn())
                                        .kind(kind)
                                        .currency(leg.getKey())
                                        .amount(leg.getValue().yuan())
                                        .memo(request.purpose() + " " + request.ref())
                                        .fee(
                                                kind == KindEnum.FEE
                                                        ? request.fee()
                                                        : kind == KindEnum.EXPENSE ? request.expense() : null)
                                        .claim(kind == KindEnum.LIQUIDATION ? request.claim() : null)
                                        .trade(kind == KindEnum.TRADE ? trade(instruction) : null)))
                .replaceWithVoid();
    }

    public Uni<Void> classified(String fund, BankEntry entry) {
        return moved(
                fund,
                "entry-" + Sha256.of(entry.currency() + entry.ref()).substring(0, 32),
                new MovementJson()
                        .date(entry.date())
                        .kind(KindEnum.fromValue(entry.match()))
                        .currency(entry.currency())
                        .amount(entry.amount().yuan())
                        .memo((entry.text() + " " + entry.ref()).strip()));
    }

    /** So that compliance stops counting it against later orders. */
    public Uni<Void> orderDropped(String fund, Instruction instruction) {
        return outbox.add(
                fund,
                "/compliance/v1/funds/" + fund + "/orders/" + instruction.endToEndId() + "/cancellation",
                number -> Map.of());
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> deliverToValuation() {
        return courier.deliverDue("valuation");
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> deliverToCompliance() {
        return courier.deliverDue("compliance");
    }

    private Uni<Void> moved(String fund, String ref, MovementJson movement) {
        return outbox.add(fund, "/valuation/v1/funds/" + fund + "/movements/" + ref, number -> movement);
    }

    private static MovedTradeJson trade(Instruction instruction) {
        Request request = instruction.request();
        return new MovedTradeJson()
                .ref(request.tradeRef())
                .date(requireNonNullElse(request.tradeDate(), instruction.payDate()))
                .security(request.security())
                .quantity(requireNonNullElse(request.quantity(), request.amount()))
                .fees(requireNonNullElse(request.tradeFees(), BigDecimal.ZERO))
                .counterparty(request.counterparty().isEmpty() ? null : request.counterparty())
                .settlementMethod(request.settlementMethod().isEmpty() ? null : request.settlementMethod());
    }
}
