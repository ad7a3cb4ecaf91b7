package io.tuoguan.valuation.api;

import static io.tuoguan.testkit.Answer.row;
import static io.tuoguan.testkit.Answer.rows;
import static io.tuoguan.testkit.Users.ACCOUNTANT;
import static io.tuoguan.testkit.Users.AUDITOR;
import static io.tuoguan.testkit.Users.SERVICE;
import static io.tuoguan.testkit.Users.SUPERVISOR;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.tuoguan.testkit.Answer;
import io.tuoguan.testkit.Guards;
import io.tuoguan.testkit.PeerStub;
import io.tuoguan.testkit.Users;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A fund's raising, its reports, its holders' resolutions, a change of party, and its end. */
@QuarkusTest
class LifeCycleTest {

    private static final String RAISING = """
        {'from': '2026-01-05', 'to': '2026-01-23', 'holders': 4, 'sponsorAmount': '10000000', 'verifier': '会计师事务所',
         'verifiedOn': '2026-01-27', 'verifiedAmount': '30001000', 'bankAmount': '%s',
         'classes': [{'shareClass': 'A', 'amount': '20000000', 'interest': '1000', 'units': '20001000'},
                     {'shareClass': 'C', 'amount': '10000000', 'interest': '0', 'units': '10000000'}]}""";
    private static final String CASH_ONLY = "kind,key,quantity,amount\ncash,,,7300000\nclass,A,7300000,7300000";

    @Test
    void aFundTakesEffectOnceTheVerifiedMoneyHasArrived() {
        TestFund fund = TestFund.registered();
        ACCOUNTANT
                .put(fund.path("/particulars"), fund.particulars("").replace("2020-01-01", "2026-01-28"))
                .ok();
        ACCOUNTANT.upload(fund.path("/terms"), TestFund.HYBRID_TERMS).ok();
        SUPERVISOR.put(fund.path("/terms/1/approval"), "").ok();
        assertThat(stage(fund)).isEqualTo("registered");

        ACCOUNTANT.put(fund.path("/raising"), RAISING.formatted("30000999.99")).ok();
        SUPERVISOR.put(fund.path("/raising/approval"), "").refused(409, "raising-fails");
        assertThat(fund.tasks(SUPERVISOR, "kind")).isEmpty();
        ACCOUNTANT.put(fund.path("/raising"), RAISING.formatted("30001000")).ok();
        assertThat(fund.tasks(ACCOUNTANT, "kind")).isEmpty();
        assertThat(fund.tasks(SUPERVISOR, "kind", "date")).containsExactly("raising 2026-01-28");
        ACCOUNTANT.put(fund.path("/raising/approval"), "").refused(403, "own-proposal");
        SUPERVISOR.put(fund.path("/raising/approval"), "").ok();

        assertThat(row(fund.get("/opening"), "date", "netAssets")).isEqualTo("2026-01-28 30001000.00");
        assertThat(stage(fund)).isEqualTo("open");
        Guards.assertRefused(fund.code(), "update matter set document = '{}' where fund = ?");
    }

    @Test
    void aReportWithAWrongFigureGetsAListOfDifferences() {
        TestFund fund = TestFund.openedOn("2026-03-30");
        fund.close("2026-03-31");
        fund.manager()
                .upload(fund.path("/disclosures?period=2026-Q1"), "statement,item,amount\nbalance-sheet,净资产合计,1")
                .ok();

        assertThat(fund.tasks(ACCOUNTANT, "kind", "category", "subject"))
                .containsExactly("disclosure quarterly 2026-Q1");
        assertThat(row(ACCOUNTANT.put(fund.path("/disclosures/1/opinion"), "").ok(), "letter"))
                .startsWith("复核差异清单")
                .contains("管理人 1，托管人 7299880.00");
        assertThat(rows(AUDITOR.all(fund.path("/disclosures")), "kind", "check/agreed", "submittedBy", "issuedBy"))
                .containsExactly("quarterly false m test-accountant");
        assertThat(fund.tasks(ACCOUNTANT, "kind")).isEmpty();
    }

    @Test
    void aResolutionAllowsOneRiseOfAFee() {
        TestFund fund = TestFund.opened();
        fund.close("2026-03-03");
        String dearer = TestFund.TERMS + "fees: {custody: {ratePct: 0.25}}";
        ACCOUNTANT.upload(fund.path("/terms?effectiveFrom=2026-03-04"), dearer).ok();
        ACCOUNTANT
                .upload(fund.path("/terms?effectiveFrom=2026-03-05"), dearer.replace("0.25", "0.3"))
                .ok();
        SUPERVISOR.put(fund.path("/terms/2/approval"), "").refused(409, "resolution-needed");

        assertThat(resolve(fund, "fee_rise")).isTrue();
        assertThat(resolve(fund, "fee_rise")).as("a repeat").isFalse();

        SUPERVISOR.put(fund.path("/terms/2/approval"), "").ok();
        SUPERVISOR.put(fund.path("/terms/3/approval"), "").refused(409, "resolution-needed");
    }

    @Test
    void aResolutionAllowsTheFeesThatWereVotedOnAndNoHigher() {
        TestFund fund = TestFund.opened();
        fund.close("2026-03-03");
        String voted = TestFund.TERMS + "fees: {custody: {ratePct: 0.25}}";
        ACCOUNTANT.upload(fund.path("/terms?effectiveFrom=2026-03-04"), voted).ok();
        ACCOUNTANT
                .upload(fund.path("/terms?effectiveFrom=2026-03-05"), voted.replace("0.25", "0.26"))
                .ok();
        ACCOUNTANT
                .upload(
                        fund.path("/terms?effectiveFrom=2026-03-06"),
                        voted.replace("0.25}", "0.25}, management: {ratePct: 2}"))
                .ok();
        ACCOUNTANT.upload(fund.path("/terms?effectiveFrom=2026-03-09"), voted).ok();
        resolve(fund, "fee_rise", ", 'termsVersion': 2");

        SUPERVISOR.put(fund.path("/terms/3/approval"), "").refused(409, "resolution-needed");
        SUPERVISOR.put(fund.path("/terms/4/approval"), "").refused(409, "resolution-needed");
        SUPERVISOR.put(fund.path("/terms/5/approval"), "").ok();
    }

    @Test
    void aResolutionAllowsOnlyTheManagerThatItNames() {
        TestFund fund = TestFund.opened();
        resolve(fund, "manager_change", ", 'newParty': '甲基金 " + fund.code() + "'");
        proposeChange(fund, "manager", "乙基金" + fund.code(), "2026-03-02");
        proposeChange(fund, "manager", "甲基金" + fund.code(), "2026-03-02");

        Answer other = SUPERVISOR.put(fund.path("/party-changes/1/approval"), "");
        other.refused(409, "resolution-needed");
        assertThat(other.text()).contains("that of 2026-03-02 allows only 甲基金");
        SUPERVISOR.put(fund.path("/party-changes/2/approval"), "").ok();
    }

    @Test
    void aChangeOfManagerNeedsTheHoldersAndIsToldToTheOtherServices() {
        TestFund fund = TestFund.opened();
        String successor = "新管理人" + fund.code();
        proposeChange(fund, "manager", successor, "2026-03-02");
        SUPERVISOR.put(fund.path("/party-changes/1/approval"), "").refused(409, "resolution-needed");
        resolve(fund, "manager_change");
        assertThat(fund.tasks(ACCOUNTANT, "kind")).isEmpty();
        assertThat(fund.tasks(SUPERVISOR, "kind", "date")).containsExactly("party_change 2026-03-02");
        ACCOUNTANT.put(fund.path("/party-changes/1/approval"), "").refused(403, "own-proposal");
        SUPERVISOR.put(fund.path("/party-changes/1/approval"), "").ok();

        Guards.assertRefused(
                fund.code(),
                "update matter set document = '{}' where fund = ? and kind = 'party-change'",
                "update matter set document = cast(document as jsonb) - 'usedFor'"
                        + " where fund = ? and kind = 'resolution'");
        Users.ofParty("m", "manager", successor).get(fund.path("")).ok();
        Users.ofParty("m", "manager", "管理人" + fund.code()).get(fund.path("")).refused(404, "unknown-fund");
        PeerStub.await("/instruction/v1/funds/" + fund.code(), profile -> row(profile, "manager")
                .equals(successor));
    }

    @Test
    void theNextCustodianOpensFromTheHandoverAndWeTakeNoMore() {
        TestFund fund = TestFund.opened();
        fund.close("2026-03-03");
        resolve(fund, "custodian_change");
        proposeChange(fund, "custodian", "新托管银行", "2026-03-03");
        SUPERVISOR.put(fund.path("/party-changes/1/approval"), "").ok();

        TestFund next = TestFund.withTerms();
        byte[] handover = AUDITOR.get(fund.path("/handover")).bytes();
        assertThat(row(ACCOUNTANT.upload(next.path("/opening"), handover).ok(), "date", "netAssets"))
                .isEqualTo("2026-03-03 7299880.00");
        assertThat(stage(fund)).isEqualTo("handed_over");
        fund.send("trades", TestFund.TRADES + "2026-03-04,T1,S.SH,sell,100,900,0,2026-03-05")
                .refused(409, "handed-over");
    }

    @Test
    void aTerminatedFundBuysNothingAndIsNotSharedOutWhileItHoldsShares() {
        TestFund fund = TestFund.opened();
        ACCOUNTANT
                .put(fund.path("/termination"), "{'date': '2026-03-02', 'reason': '规模不足'}")
                .ok();
        ACCOUNTANT.put(fund.path("/liquidation"), "{'costs': []}").refused(409, "wrong-stage");
        assertThat(fund.tasks(ACCOUNTANT, "kind")).isEmpty();
        assertThat(fund.tasks(SUPERVISOR, "kind", "date")).containsExactly("termination 2026-03-02");
        SUPERVISOR.put(fund.path("/termination/approval"), "").refused(409, "resolution-needed");
        resolve(fund, "termination");
        SUPERVISOR.put(fund.path("/termination/approval"), "").ok();

        fund.send("trades", TestFund.TRADES + "2026-03-03,T1,S.SH,buy,100,900,0,2026-03-04")
                .refused(422, "dealing-stopped");
        ACCOUNTANT.put(fund.path("/liquidation"), "{'costs': []}").refused(409, "not-realised");
        assertThat(stage(fund)).isEqualTo("liquidating");
    }

    /** One day's fees are 100.00 and 20.00, so the holders get 7,300,000.00 less those and the cost of 880.00. */
    @Test
    void aLiquidationPaysCostsThenDebtsThenHoldersAndLeavesNothing() {
        TestFund fund = TestFund.withTerms();
        ACCOUNTANT.upload(fund.path("/opening?date=2026-03-02"), CASH_ONLY).ok();
        fund.close("2026-03-03");
        ACCOUNTANT
                .put(fund.path("/termination"), "{'date': '2026-03-03', 'reason': '规模不足', 'byResolution': false}")
                .ok();
        SUPERVISOR.put(fund.path("/termination/approval"), "").ok();
        ACCOUNTANT
                .put(fund.path("/liquidation"), "{'costs': [{'name': '公告费', 'amount': '880'}]}")
                .ok();
        assertThat(fund.tasks(ACCOUNTANT, "kind")).isEmpty();
        assertThat(fund.tasks(SUPERVISOR, "kind", "date")).containsExactly("liquidation 2026-03-03");
        ACCOUNTANT.put(fund.path("/liquidation/approval"), "").refused(403, "own-proposal");
        SUPERVISOR.put(fund.path("/liquidation/approval"), "").ok();

        JsonNode claims = PeerStub.await("/instruction/v1/funds/" + fund.code() + "/claims")
                .get("claims");
        assertThat(rows(claims, "rank", "amount"))
                .containsExactly("cost 880.00", "debt 100.00", "debt 20.00", "holders 7299000.00");
        assertThat(row(
                        SERVICE.put(fund.path("/liquidation/lot-fees"), "{'fees': []}")
                                .ok(),
                        "changed"))
                .as("it keeps no register")
                .isEqualTo("false");

        for (int i = 0; i < claims.size(); i++) {
            fund.move(
                            "L" + i,
                            "'date': '2026-03-04', 'kind': 'liquidation', 'claim': '%s', 'amount': '-%s'"
                                    .formatted(row(claims.get(i), "ref"), row(claims.get(i), "amount")))
                    .ok();
        }
        assertThat(fund.close("2026-03-04").get("balances")).isEmpty();
        assertThat(stage(fund)).isEqualTo("liquidated");
        Guards.assertRefused(
                fund.code(),
                "update matter set document = replace(document, '880', '980') where fund = ?",
                "update fund set terminated_on = null where code = ?");
    }

    @Test
    void aFundThatHasEndedLeavesTheBoardAfterItsLastDay() {
        TestFund terminated = TestFund.opened();
        TestFund left = TestFund.opened();
        assertThat(board(terminated, "")).containsExactly(terminated.code() + " -");

        ACCOUNTANT
                .put(terminated.path("/termination"), "{'date': '2026-03-02', 'reason': '规模不足', 'byResolution': false}")
                .ok();
        SUPERVISOR.put(terminated.path("/termination/approval"), "").ok();
        resolve(left, "custodian_change");
        proposeChange(left, "custodian", "新托管银行", "2026-03-02");
        SUPERVISOR.put(left.path("/party-changes/1/approval"), "").ok();

        for (TestFund fund : List.of(terminated, left)) {
            assertThat(board(fund, "")).isEmpty();
            assertThat(board(fund, "?date=2026-03-03")).isEmpty();
            assertThat(board(fund, "?date=2026-03-02")).containsExactly(fund.code() + " 2026-03-02");
            assertThat(board(fund, "?ended=true")).containsExactly(fund.code() + " 2026-03-02");
        }
    }

    private static List<String> board(TestFund fund, String query) {
        return rows(fund.manager().get("board" + query).ok().get("items"), "fund", "endedOn");
    }

    /** Tells of a resolution that passed on the opening day, and returns whether it was new. */
    private static boolean resolve(TestFund fund, String matter) {
        return resolve(fund, matter, "");
    }

    private static boolean resolve(TestFund fund, String matter, String named) {
        return SERVICE.put(
                        fund.path("/resolutions"),
                        "{'ref': '%s', 'matter': '%1$s', 'heldOn': '2026-03-02'%2$s}".formatted(matter, named))
                .ok()
                .get("changed")
                .asBoolean();
    }

    private static void proposeChange(TestFund fund, String party, String name, String date) {
        ACCOUNTANT
                .post(
                        fund.path("/party-changes"),
                        "{'party': '%s', 'name': '%s', 'date': '%s'}".formatted(party, name, date))
                .ok();
    }

    private static String stage(TestFund fund) {
        return row(fund.get("/life"), "stage");
    }
}
