package io.tuoguan.bench.faults;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tuoguan.cli.local.Wiring;
import io.tuoguan.contract.call.Call;
import io.tuoguan.contract.call.DistributionCalls;
import io.tuoguan.contract.call.InstructionCalls;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.AccountOpeningJson;
import io.tuoguan.contract.model.BulkCloseRequestJson;
import io.tuoguan.contract.model.CloseJson;
import io.tuoguan.contract.model.CloseRequestJson;
import io.tuoguan.contract.model.DeliveryPageJson;
import io.tuoguan.contract.model.FundParticularsJson;
import io.tuoguan.contract.model.InstructionJson;
import io.tuoguan.contract.model.InstructionRequestJson;
import io.tuoguan.contract.model.MandateRequestJson;
import io.tuoguan.core.Json;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.IntConsumer;

/** One run: it opens two funds of its own, and takes them through a month as their operators and their bank would. */
final class Month {

    /** Each day has an instruction, its payment, the inputs and the close. */
    static final int STEPS_OF_A_DAY = 4;

    static final int STEPS = STEPS_OF_A_DAY * MonthFiles.DAYS.size();

    private static final String KEY = "Idempotency-Key";

    private final Collection<String> complaints = new CopyOnWriteArraySet<>();
    private final String name;
    private final String fund;
    private final String moneyFund;
    private final Persistent accountant;
    private final Persistent supervisor;
    private final Persistent clerk;
    private final Persistent admin;
    private final Persistent manager;
    private final BankGateway bank;

    /** The funds' codes begin with {@code name}. */
    Month(Wiring wiring, String name) {
        this.name = name;
        this.fund = name + "F";
        this.moneyFund = name + "M";
        this.accountant = new Persistent(wiring, "accountant", complaints);
        this.supervisor = new Persistent(wiring, "supervisor", complaints);
        this.clerk = new Persistent(wiring, "settlement-clerk", complaints);
        this.admin = new Persistent(wiring, "admin", complaints);
        this.manager = new Persistent(wiring, "manager", complaints, fund);
        this.bank = new BankGateway(new Persistent(wiring, "service", complaints));
    }

    /** Tells {@code steps} the number of each step as it begins. */
    void run(IntConsumer steps) throws IOException {
        run(steps, false);
    }

    /** The same, but the last day's prices are a fen too high, and its payment reaches the bank twice. */
    void runWithMistakes() throws IOException {
        run(step -> {}, true);
    }

    Outcome outcome() throws IOException {
        for (String code : List.of(fund, moneyFund)) {
            awaitDelivered(ValuationCalls.listDeliveries(code));
            awaitDelivered(InstructionCalls.listPaymentDeliveries(code));
            awaitDelivered(DistributionCalls.listRegisterDeliveries(code));
        }
        return Outcome.read(admin, name, fund, moneyFund, bank.paid(), complaints);
    }

    private void run(IntConsumer steps, boolean mistaken) throws IOException {
        open();
        for (int day = 0; day < MonthFiles.DAYS.size(); day++) {
            boolean wrong = mistaken && day == MonthFiles.DAYS.size() - 1;
            steps.accept(STEPS_OF_A_DAY * day);
            InstructionJson released = instruct(day);
            steps.accept(STEPS_OF_A_DAY * day + 1);
            bank.pay(fund, released);
            if (wrong) {
                bank.payTheLastAgain();
            }
            steps.accept(STEPS_OF_A_DAY * day + 2);
            // Valuation numbers its inputs as they come, and the report of the payment is one of them.
            awaitDelivered(InstructionCalls.listPaymentDeliveries(fund));
            send("prices", day, MonthFiles.prices(day, wrong ? 1 : 0));
            send("trades", day, MonthFiles.trade(day));
            accountant.send(DistributionCalls.importConfirmations(moneyFund, bytes(MonthFiles.subscription(day))));
            steps.accept(STEPS_OF_A_DAY * day + 3);
            close(MonthFiles.DAYS.get(day));
        }
    }

    private void open() throws IOException {
        register(fund, MonthFiles.TERMS);
        send("securities", -1, MonthFiles.securities());
        send("prices", -1, MonthFiles.openingPrices());
        accountant.send(
                ValuationCalls.openFund(fund, bytes(MonthFiles.opening())).date(MonthFiles.OPENED));
        register(moneyFund, MonthFiles.MONEY_TERMS);
        accountant.send(ValuationCalls.openFund(moneyFund, bytes(MonthFiles.moneyOpening()))
                .date(MonthFiles.OPENED));
        awaitDelivered(ValuationCalls.listDeliveries(fund));
        awaitDelivered(ValuationCalls.listDeliveries(moneyFund));
        accountant.send(DistributionCalls.openRegister(moneyFund, bytes(MonthFiles.register())));
        AccountOpeningJson account = new AccountOpeningJson()
                .name("基金")
                .number("8800")
                .bank("托管银行")
                .openedOn(MonthFiles.OPENED)
                .openingBalance(MonthFiles.CASH);
        clerk.send(InstructionCalls.openCustodyAccount(fund, "CNY", account));
        MandateRequestJson mandate = Json.read("{\"senders\": [{\"sender\": \"manager\"}]}", MandateRequestJson.class);
        clerk.send(InstructionCalls.confirmMandate(
                fund, admin.send(InstructionCalls.sendMandate(fund, mandate)).getNumber()));
    }

    /** Each fund has a manager of its own, so that no judgement depends on which of two days arrives first. */
    private void register(String code, String terms) throws IOException {
        accountant.send(ValuationCalls.registerFund(
                code,
                new FundParticularsJson()
                        .name("基金" + code)
                        .manager("管理人" + code)
                        .custodian("托管人")
                        .effectiveDate(MonthFiles.OPENED.minusYears(1))));
        int version = accountant
                .send(ValuationCalls.proposeTerms(code, bytes(terms)).withHeader(KEY, "terms"))
                .getVersion();
        supervisor.send(ValuationCalls.approveTerms(code, version));
    }

    private InstructionJson instruct(int day) throws IOException {
        InstructionRequestJson request = Json.read(MonthFiles.instruction(day), InstructionRequestJson.class);
        int number =
                manager.send(InstructionCalls.sendInstruction(fund, request)).getNumber();
        clerk.send(InstructionCalls.approveInstruction(fund, number));
        return clerk.send(InstructionCalls.releaseInstruction(fund, number));
    }

    /** One fund's close is started alone, and the other's as the evening's batch starts it. */
    private void close(LocalDate day) throws IOException {
        CloseRequestJson request = new CloseRequestJson().through(day);
        var started = accountant
                .send(ValuationCalls.startCloses(
                        new BulkCloseRequestJson().funds(List.of(moneyFund)).close(request)))
                .getItems();
        awaitClose(
                fund,
                accountant
                        .send(ValuationCalls.startClose(fund, request).withHeader(KEY, day))
                        .getNumber());
        for (var each : started) {
            awaitClose(moneyFund, each.getNumber());
        }
    }

    private void awaitClose(String code, int number) throws IOException {
        Persistent.await("close " + number + " of " + code, () -> {
            CloseJson close = accountant.send(ValuationCalls.getClose(code, number));
            if (close.getStatus() == CloseJson.StatusEnum.FAILED) {
                throw new IOException(
                        "a close of " + code + " failed: " + close.getProblem().getDetail());
            }
            return close.getStatus() == CloseJson.StatusEnum.DONE;
        });
    }

    private void awaitDelivered(Call<DeliveryPageJson> waiting) throws IOException {
        Persistent.await(waiting.target(), () -> admin.send(waiting).getItems().isEmpty());
    }

    private void send(String kind, int day, String file) throws IOException {
        accountant.send(ValuationCalls.importFundFile(fund, kind, bytes(file)).withHeader(KEY, kind + day));
    }

    private static byte[] bytes(String text) {
        return text.getBytes(UTF_8);
    }
}
