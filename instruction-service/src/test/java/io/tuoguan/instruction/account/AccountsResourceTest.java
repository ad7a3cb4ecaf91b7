package io.tuoguan.instruction.account;

import static io.tuoguan.instruction.PayingFund.expense;
import static io.tuoguan.testkit.Answer.row;
import static io.tuoguan.testkit.Answer.rows;
import static io.tuoguan.testkit.Users.CLERK;
import static io.tuoguan.testkit.Users.SERVICE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.tuoguan.instruction.PayingFund;
import io.tuoguan.testkit.PeerStub;
import io.tuoguan.testkit.ServiceUnderTest;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An account is registered once, never overdrawn, and reconciled with the bank's statements and the ledger. */
@QuarkusTest
class AccountsResourceTest {

    @Test
    void theDatabaseItselfRefusesAnOverdraftAndAChangeToWhatWasPaid() {
        PayingFund one = PayingFund.opened().ready("100", false);
        one.pay(one.send(expense("A", "30", "")));
        one.send(expense("B", "40", ""));
        String fund = "'" + one.code() + "'";
        assertThatThrownBy(() -> ServiceUnderTest.sql(
                        "insert into cash_entry values (" + fund + ", 'CNY', 'x', '2026-04-01', -30.01)"))
                .hasMessageContaining("never_overdrawn");
        assertThatThrownBy(() -> ServiceUnderTest.sql(
                        "update instruction set reserved = 70.01 where ref = 'B' and fund = " + fund))
                .hasMessageContaining("never_overdrawn");
        assertThatThrownBy(() -> ServiceUnderTest.sql(
                        "update instruction set state = 'approved' where ref = 'A' and fund = " + fund))
                .hasMessageContaining("refused");
    }

    @Test
    void anAccountIsRegisteredOnceAndValuationIsTold() {
        PayingFund one = PayingFund.opened();
        String opening = PayingFund.opening("8800", "1000", false);
        JsonNode account = CLERK.put(one.path("/accounts/CNY"), opening).ok();

        assertThat(row(
                        account,
                        "currency",
                        "name",
                        "number",
                        "bank",
                        "bankCode",
                        "openedOn",
                        "openingBalance",
                        "sandbox",
                        "balance",
                        "reserved"))
                .isEqualTo("CNY 测试基金 8800 托管银行 - 2026-03-31 1000.00 false 1000.00 0.00");
        assertThat(CLERK.put(one.path("/accounts/CNY"), opening).ok()).isEqualTo(account);
        CLERK.put(one.path("/accounts/CNY"), opening.replace("8800", "8801")).refused(409, "account-differs");
        assertThat(row(PeerStub.await("/valuation/v1/" + one.path("/bank-accounts/CNY")), "openedOn"))
                .isEqualTo("2026-03-31");
    }

    @ParameterizedTest
    @CsvSource({"1000, -1, bad-value", "1000, 0.001, bad-value", "03-31, 04-02, bad-date"})
    void anOpeningThatCannotBeRightIsRefused(String good, String bad, String code) {
        PayingFund one = PayingFund.opened();
        CLERK.put(
                        one.path("/accounts/CNY"),
                        PayingFund.opening("8800", "1000", false).replace(good, bad))
                .refused(422, code);
        assertThat(one.get("/accounts").get("items")).isEmpty();
    }

    @Test
    void aStatementExecutesOurPaymentOnceAndProvesItsDay() {
        PayingFund one = PayingFund.opened().ready("1000", false);
        JsonNode sent = one.release(one.send(expense("A", "600", "")));
        one.pay(one.send(expense("B", "7", "")));
        String rows = "2026-04-01,R1,-600," + sent.get("endToEndId").asText() + ",400";

        assertThat(row(one.statement(rows), "added", "unchanged", "unidentified"))
                .isEqualTo("1 0 0");
        assertThat(row(one.statement(rows), "added", "unchanged")).isEqualTo("0 1");
        assertThat(row(one.get("/instructions/1"), "state", "history/4/note")).isEqualTo("executed statement entry R1");
        assertThat(one.breaks()).containsExactly("balance_differs - 7.00", "not_on_statement B -7.00");
        JsonNode report =
                PeerStub.await("/valuation/v1/" + one.path("/bank-accounts/CNY"), body -> body.has("provenThrough"));
        assertThat(row(report, "provenThrough", "balances/0/amount", "inTransit/0/ref", "inTransit/0/amount"))
                .isEqualTo("2026-04-01 400.00 B -7.00");
    }

    @Test
    void aCamtStatementsChargeIsBookedAndOneWithADoctypeIsRefused() {
        PayingFund one = PayingFund.opened().ready("1000", false);
        String camt = """
                <Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.08"><BkToCstmrStmt><Stmt>
                <Acct><Id><Othr><Id>8800</Id></Othr></Id></Acct>
                <Ntry><Amt Ccy="CNY">15</Amt><CdtDbtInd>DBIT</CdtDbtInd><Sts><Cd>BOOK</Cd></Sts>
                  <BookgDt><Dt>2026-04-01</Dt></BookgDt><AcctSvcrRef>R1</AcctSvcrRef>
                  <BkTxCd><Domn><Cd>ACMT</Cd><Fmly><SubFmlyCd>CHRG</SubFmlyCd></Fmly></Domn></BkTxCd></Ntry>
                </Stmt></BkToCstmrStmt></Document>
                """;
        String path = one.path("/accounts/CNY/statements");

        SERVICE.upload(path, "<!DOCTYPE Document [<!ENTITY a '15'>]>" + camt.replace(">15<", ">&a;<"))
                .refused(422, "bad-xml");
        SERVICE.upload(one.path("/accounts/USD/statements"), camt).refused(404, "unknown-account");
        assertThat(row(SERVICE.upload(path, camt).ok(), "added", "unidentified"))
                .isEqualTo("1 0");
        assertThat(one.movements("kind", "amount")).containsExactly("expense -15.00");
        assertThat(one.cash()).isEqualTo("985.00 0.00");
    }

    @Test
    void theAnswerToAPageNamesThePagesThatHaveNotCome() {
        PayingFund one = PayingFund.opened().ready("1000", false);
        String camt = """
                <Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.08"><BkToCstmrStmt><Stmt><Id>S1</Id>
                <StmtPgntn><PgNb>%d</PgNb><LastPgInd>%b</LastPgInd></StmtPgntn>
                <Acct><Id><Othr><Id>8800</Id></Othr></Id></Acct>
                <Bal><Tp><CdOrPrtry><Cd>CLBD</Cd></CdOrPrtry></Tp><Amt Ccy="CNY">1000</Amt>
                  <CdtDbtInd>CRDT</CdtDbtInd><Dt><Dt>2026-04-01</Dt></Dt></Bal>
                </Stmt></BkToCstmrStmt></Document>
                """;
        IntFunction<List<String>> send =
                page -> SERVICE.upload(one.path("/accounts/CNY/statements"), camt.formatted(page, page == 4))
                        .ok()
                        .findValuesAsText("message");

        assertThat(send.apply(1)).singleElement().asString().contains("goes on after page 1");
        assertThat(send.apply(4)).containsExactly("these pages of the statement of 2026-04-01 have not come: 2, 3");
        assertThat(send.apply(3)).singleElement().asString().endsWith(": 2");
        assertThat(send.apply(2)).isEmpty();
    }

    /** The schema of pain.001.001.09 allows 34 characters. */
    @Test
    void aNumberTooLongForAPaymentIsRefusedAndOneThatWasStoredCanBeCorrected() {
        PayingFund one = PayingFund.opened();
        String path = one.path("/accounts/CNY");
        String longest = "8".repeat(34);
        CLERK.put(path, PayingFund.opening(longest + "8", "1000", false)).refused(422, "bad-value");
        String stored = PayingFund.opening(longest + "8", "1000", false).replace('\'', '"');
        ServiceUnderTest.sql("insert into account (fund, currency, sandbox, document, balance) values ('" + one.code()
                + "', 'CNY', false, '" + stored + "', 1000)");

        CLERK.put(path, PayingFund.opening(longest, "999", false)).refused(409, "account-differs");
        assertThat(row(
                        CLERK.put(path, PayingFund.opening(longest, "1000", false))
                                .ok(),
                        "number"))
                .isEqualTo(longest);
        CLERK.put(path, PayingFund.opening("8801", "1000", false)).refused(409, "account-differs");
    }

    @Test
    void aLedgerThatDiffersFromTheBankIsABreakThatNamesItsItems() {
        PayingFund one = PayingFund.opened().ready("1000", false);
        one.statement("2026-04-01,,,,1000");
        String ledger =
                "{'balance': '1030', 'items': [{'item': 'x:1', 'cause': 'assumed', 'amount': '30', 'what': '利息'}]}";
        String path = one.path("/accounts/CNY/ledger/2026-04-01");

        assertThat(row(SERVICE.put(path, ledger).ok(), "changed")).isEqualTo("true");
        assertThat(row(SERVICE.put(path, ledger).ok(), "changed")).isEqualTo("false");
        JsonNode day = one.get("/accounts/CNY/reconciliations/2026-04-01");
        assertThat(row(day, "date", "balance", "bankBalance", "ledger/balance"))
                .isEqualTo("2026-04-01 1000.00 1000.00 1030");
        assertThat(rows(day.get("breaks"), "amount", "message"))
                .containsExactly("-30.00 the bank has 1000.00, and the ledger 1030.00: x:1 30 (assumed)");
    }
}
