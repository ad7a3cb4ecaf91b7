package io.tuoguan.acceptance.production;

import static io.tuoguan.acceptance.production.ArchivedServer.query;
import static io.tuoguan.acceptance.support.Answer.row;
import static io.tuoguan.acceptance.support.Answer.rows;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tuoguan.acceptance.support.Api;
import io.tuoguan.acceptance.support.Cli;
import io.tuoguan.acceptance.support.Eventually;
import io.tuoguan.acceptance.support.Figures;
import io.tuoguan.acceptance.support.TestFund;
import io.tuoguan.cli.local.LocalStack;
import io.tuoguan.cli.local.Sandbox;
import io.tuoguan.cli.local.Service;
import io.tuoguan.local.DataFolder;
import io.tuoguan.local.Database;
import io.tuoguan.local.LocalKey;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Recovers all four databases to one point in time, from a base backup and the log. The test plays the bank. */
class RestoreIT {

    private static final String BOOKS = "/valuation/v1/funds/R1";
    private static final String PAYING = "/instruction/v1/funds/R1";
    private static final String RESTORES = "/instruction/v1/restores";
    private static final String HELD = "select held from payment_hold";

    /** A message that the bank has been given. */
    private record Received(String id, int amount) {}

    @TempDir
    Path temp;

    /** No restore takes this back. */
    private final List<Received> bank = new ArrayList<>();

    /** The clock runs on through the restore. */
    private final List<String> settings = Stream.concat(
                    LocalStack.BRIEF.stream(), Sandbox.from(OffsetDateTime.parse("2026-04-01T09:00+08:00")).stream())
            .toList();

    private LocalStack stack;

    @Test
    void theServicesAgreeAndNoPaymentThatWasMadeSinceGoesOutAgain() throws Exception {
        ArchivedServer server = ArchivedServer.create(temp);
        DataFolder backup;
        List<String> heads;
        try (LocalStack first = start(server.folder())) {
            openAFund();
            backup = server.baseBackup("restored");
            aStandbyThatTakesOverHoldsNothing(server);

            // At the point in time, one payment is released, and compliance has not been told of the last close.
            first.process(Service.COMPLIANCE).close();
            close("2026-03-31");
            for (Service sender : List.of(Service.VALUATION, Service.INSTRUCTION)) {
                Eventually.get(
                        () -> query(
                                first.wiring().database(sender),
                                "select count(*) from outbox where receiver <> 'compliance'"),
                        "0"::equals);
            }
            JsonNode known = released(approved("A", 1000));
            heads = heads();
            ArchivedServer.recoverTo(backup, query(server.admin(), "select clock_timestamp()"));

            executed(dispatched(known));
            executed(dispatched(released(approved("B", 2000))));
            dispatched(released(approved("C", 4000)));
            server.archiveAll();
        }

        try (LocalStack restored = start(backup)) {
            assertThat(heads()).isEqualTo(heads);
            assertThat(rows(as("auditor").all(PAYING + "/instructions"), "request/ref", "state"))
                    .containsExactly("A released");
            delivered(BOOKS);
            Eventually.get(
                    () -> query(restored.wiring().database(Service.COMPLIANCE), "select max(date) from judgement"),
                    "2026-03-31"::equals);
            assertThat(query(restored.wiring().database(Service.DISTRIBUTION), "select max(date) from ledger_day"))
                    .isEqualTo("2026-03-31");

            reconcileWithTheBank();
            theBooksFollowTheBank();
            theRecordVerifiesAloneAndTheKeyRotates();
        }
    }

    private void reconcileWithTheBank() {
        Api clerk = as("settlement-clerk");
        assertThat(row(clerk.get(RESTORES).ok(), "held", "items/0/since")).isEqualTo("true 2026-04-01");
        assertThat(as("service").get("/instruction/v1/bank/payments").ok().get("items"))
                .isEmpty();
        as("service").post(PAYING + "/instructions/1/dispatch", "").refused(409, "payments-held");
        JsonNode again = approved("B", 2000);
        clerk.put(path(again, "/release"), "").refused(409, "payments-held");

        String list = bank.stream()
                .map(each -> "2026-04-01,8800,%s,%d\n".formatted(each.id, each.amount))
                .collect(Collectors.joining("", "日期,付款账号,端到端标识号,金额\n", ""));
        JsonNode sent =
                clerk.upload(RESTORES + "/1/payments?count=3&total=7000", list).ok();
        as("supervisor")
                .put(RESTORES + "/1/approval", "{'sha256': '" + row(sent, "sha256") + "'}")
                .ok();

        approved("C-again", 4000);
        as("service").post(PAYING + "/instructions/1/dispatch", "").refused(409, "may-be-paid");
        for (int number = 1; number <= 3; number++) {
            String instruction = PAYING + "/instructions/" + number;
            if (number > 1) {
                clerk.put(instruction + "/release", "").refused(409, "may-be-paid");
            }
            clerk.put(instruction + "/same-payment", "{'endToEndId': '" + bank.get(number - 1).id + "'}")
                    .ok();
        }
        assertThat(as("service").get("/instruction/v1/bank/payments").ok().get("items"))
                .isEmpty();
        dispatched(released(approved("D", 8000)));
        assertThat(bank).map(Received::amount).containsExactly(1000, 2000, 4000, 8000);
    }

    /** The four payments take 15,000.00 from 6,300,000.00. */
    private void theBooksFollowTheBank() throws IOException {
        StringBuilder statement = new StringBuilder("date,ref,amount,end_to_end_id,balance\n");
        int balance = 6_300_000;
        for (Received each : bank) {
            balance -= each.amount;
            statement.append("2026-04-01,E%d,-%<d,%s,%d\n".formatted(each.amount, each.id, balance));
        }
        as("service")
                .upload(PAYING + "/accounts/CNY/statements", statement.toString())
                .ok();
        delivered(PAYING);
        close("2026-04-01");

        Map<String, JsonNode> figures = new Figures(stack).read();
        assertThat(rows(figures.get(PAYING + "/instructions").get("items"), "state"))
                .hasSize(4)
                .containsOnly("executed");
        assertThat(rows(figures.get(PAYING + "/accounts").get("items"), "balance", "reserved"))
                .containsExactly("6285000.00 0.00");
        assertThat(rows(figures.get("R1 trial balance").get("lines"), "account", "closing"))
                .contains("1002.01 6285000.00");
        assertThat(as("auditor").all("/instruction/v1/forgotten-payments")).isEmpty();
    }

    private void theRecordVerifiesAloneAndTheKeyRotates() {
        delivered(BOOKS);
        Path record = temp.resolve("R1.zip");
        Path data = stack.folder().path();
        Eventually.get(() -> Cli.run("export", "R1", record, "--url", stack.url(), "--data", data), run -> !run.err()
                        .contains("fund-changed"))
                .succeeded();
        assertThat(Cli.run("verify", record).succeeded().out()).contains("is intact", "valuation/shared");

        String key = row(as("admin").get("/distribution/v1/register-keys").ok(), "current");
        assertThat(Cli.run("rotate-key", "--new-key", "--url", stack.url(), "--data", data)
                        .succeeded()
                        .out())
                .contains("All ID numbers have key")
                .doesNotContain(key);
    }

    /** It is held only where commits did not wait for a standby, since it may then lack the last of them. */
    private void aStandbyThatTakesOverHoldsNothing(ArchivedServer server) throws IOException, SQLException {
        Database primary = stack.wiring().database(Service.INSTRUCTION);
        Eventually.get(() -> query(primary, "select count(*) from database_origin"), "1"::equals);
        try (EmbeddedPostgres process = server.follow(server.baseBackup("standby"))) {
            Database standby = new Database("127.0.0.1:" + process.getPort(), "instruction", "", "postgres", "");
            as("manager").upload(PAYING + "/attachments", "发票").ok();
            Eventually.get(() -> query(standby, "select count(*) from attachment"), "1"::equals);
            query(standby, "select pg_promote()");

            assertThat(query(standby, "select timeline from present_origin")).isEqualTo("2");
            assertThat(query(standby, HELD)).isEqualTo("f");
            query(standby, "alter system set synchronous_standby_names = ''");
            query(standby, "select pg_reload_conf()");
            Eventually.get(() -> query(standby, HELD), "t"::equals);
        }
    }

    private LocalStack start(DataFolder folder) throws IOException {
        stack = LocalStack.lasting(folder, 0, Map.of(), settings, step -> {});
        return stack;
    }

    private void openAFund() {
        Api accountant = as("accountant");
        accountant
                .upload("market/inputs/securities", "security,name,kind,market,currency\nS.SH,甲股份,stock,SH,CNY")
                .ok();
        accountant
                .upload(
                        "market/inputs/prices",
                        TestFund.PRICES + "2026-03-30,S.SH,close,10\n2026-03-31,S.SH,close,10.1")
                .ok();
        accountant.put(BOOKS, new TestFund("R1").particulars("")).ok();
        accountant.upload(BOOKS + "/terms", TestFund.TERMS).ok();
        as("supervisor").put(BOOKS + "/terms/1/approval", "").ok();
        accountant.upload(BOOKS + "/opening?date=2026-03-30", TestFund.OPENING).ok();
        delivered(BOOKS);
        as("settlement-clerk").put(PAYING + "/accounts/CNY", """
                {'name': '测试基金', 'number': '8800', 'bank': '托管银行', 'openedOn': '2026-03-31',
                 'openingBalance': '6300000', 'sandbox': false}""").ok();
        as("manager")
                .post(PAYING + "/mandates", "{'senders': [{'sender': 'manager', 'maxAmount': '100000'}]}")
                .ok();
        as("settlement-clerk").put(PAYING + "/mandates/1/confirmation", "").ok();
        delivered(PAYING);
    }

    private void close(String date) {
        as("accountant")
                .post(BOOKS + "/closes", "{'through': '" + date + "', 'allowFuture': true}")
                .ok();
        Eventually.get(() -> as("accountant").get(BOOKS + "/days/" + date).status(), status -> status == 200);
    }

    private void delivered(String fund) {
        Eventually.get(() -> as("auditor").get(fund + "/deliveries").ok().get("items"), JsonNode::isEmpty);
    }

    private List<String> heads() {
        return Stream.of(BOOKS, PAYING)
                .map(fund -> row(as("auditor").get(fund + "/audit/verification").ok(), "intact", "head"))
                .toList();
    }

    private JsonNode approved(String ref, int amount) {
        JsonNode sent = as("manager")
                .post(PAYING + "/instructions", """
                {'ref': '%s', 'kind': 'expense', 'amount': '%d', 'purpose': '审计费', 'payDate': '2026-04-01',
                 'payerName': '测试基金', 'payerAccount': '8800', 'payeeName': '收款人', 'payeeAccount': '6601',
                 'payeeBank': '收款银行', 'payeeBankCode': '102100099996', 'expense': 'audit', 'incurredOn': '2026-03-01'}
                """.formatted(ref, amount))
                .ok();
        return as("settlement-clerk").put(path(sent, "/approval"), "").ok();
    }

    private JsonNode released(JsonNode instruction) {
        return as("settlement-clerk").put(path(instruction, "/release"), "").ok();
    }

    private JsonNode dispatched(JsonNode instruction) {
        String id = row(instruction, "endToEndId");
        assertThat(as("service").post(path(instruction, "/dispatch"), "").text())
                .contains("<EndToEndId>" + id);
        bank.add(new Received(id, (int) instruction.at("/request/amount").asDouble()));
        return instruction;
    }

    private void executed(JsonNode instruction) {
        as("service")
                .put(path(instruction, "/result"), "{'outcome': 'executed'}")
                .ok();
    }

    private static String path(JsonNode instruction, String rest) {
        return PAYING + "/instructions/" + instruction.get("number") + rest;
    }

    private Api as(String role) {
        List<String> funds = role.equals("manager") ? List.of("R1") : List.of();
        return new Api(
                stack.url(), stack.key().sign(new LocalKey.Claims(role, role, funds, null, Duration.ofHours(1))));
    }
}
