package io.tuoguan.bench.faults;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tuoguan.client.Reply;
import io.tuoguan.contract.call.InstructionCalls;
import io.tuoguan.contract.model.BankResultJson;
import io.tuoguan.contract.model.InstructionJson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A bank and its gateway, which keeps to docs/settlement.md. The bank pays every message that it is given and looks for
 * no repeats, so its list shows any payment that went out twice.
 */
final class BankGateway {

    private static final Pattern PAYMENT = Pattern.compile("(?s)<EndToEndId>([^<]+)<.*?<InstdAmt Ccy=\"CNY\">([^<]+)<");

    record Payment(String endToEndId, String amount) {}

    private final Persistent gateway;
    private final List<Payment> paid = new CopyOnWriteArrayList<>();

    BankGateway(Persistent gateway) {
        this.gateway = gateway;
    }

    List<Payment> paid() {
        return List.copyOf(paid);
    }

    /** Two workers of the gateway ask for the message at once, and each gives the bank whatever it gets. */
    void pay(String fund, InstructionJson released) throws IOException {
        int number = released.getNumber();
        int[] attempts = {0};
        Persistent.await("the message of payment " + number, () -> {
            CompletableFuture<Void> rival = CompletableFuture.runAsync(() -> fetch(fund, number), BankGateway::spawn);
            fetch(fund, number);
            rival.join();
            if (paid.stream().anyMatch(payment -> payment.endToEndId().equals(released.getEndToEndId()))) {
                return true;
            }
            if (gateway.send(InstructionCalls.getInstruction(fund, number)).getWithBank()) {
                gateway.send(InstructionCalls.reportPayment(
                        fund,
                        number,
                        new BankResultJson()
                                .outcome(BankResultJson.OutcomeEnum.NOT_RECEIVED)
                                .attempt(++attempts[0])));
            }
            return false;
        });
        gateway.send(InstructionCalls.reportPayment(
                fund, number, new BankResultJson().outcome(BankResultJson.OutcomeEnum.EXECUTED)));
    }

    /** For the run that must be found out. */
    void payTheLastAgain() {
        paid.add(paid.get(paid.size() - 1));
    }

    private void fetch(String fund, int number) {
        try {
            for (Reply reply : gateway.once(InstructionCalls.dispatchPayment(fund, number)).filter(Reply::isOk).stream()
                    .toList()) {
                Matcher payment = PAYMENT.matcher(new String(reply.body(), UTF_8));
                if (!payment.find()) {
                    throw new IOException("the bank cannot read the message of payment " + number);
                }
                paid.add(new Payment(payment.group(1), payment.group(2)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void spawn(Runnable work) {
        new Thread(work, "gateway").start();
    }
}
