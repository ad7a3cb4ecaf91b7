package io.tuoguan.valuation.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import io.tuoguan.testkit.Guards;
import io.tuoguan.testkit.ServiceUnderTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class GuardsTest {

    @Test
    void everyTableIsGuardedAndTheServiceCannotLiftAGuard() {
        Guards.assertOnEveryTable();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "terms_version",
                "adjustment",
                "restatement",
                "fund",
                "trade",
                "price",
                "matter",
                "opening_details",
                "audit_entry"
            })
    void aTableWithFinalRowsCannotBeEmptied(String table) {
        assertThatThrownBy(() -> ServiceUnderTest.sql("begin; truncate " + table + " cascade; rollback"))
                .hasMessageContaining(table + " is append-only: TRUNCATE is refused");
    }

    @Test
    void theInputsOfAClosedDayStayAndThoseOfAnOpenDayMayGo() {
        TestFund fund = TestFund.opened();
        fund.send(
                        "trades",
                        TestFund.TRADES + "2026-03-03,T1,S.SH,sell,100,900,0,2026-03-04\n"
                                + "2026-03-04,T2,S.SH,sell,100,900,0,2026-03-05")
                .ok();
        fund.close("2026-03-03");

        Guards.assertRefused(
                fund.code(),
                "update trade set amount = 1 where scope = ?",
                "delete from trade where scope = ? and ref = 'T1'",
                "create temporary table fund (code text, closed_through date); delete from trade where scope = ?",
                "delete from price where scope = ?",
                "insert into fx_rate values ('*', 'XTS', '2026-03-03', 1, '{}');"
                        + " delete from fx_rate where currency = 'XTS'",
                "update fund set closed_through = '2026-03-02' where code = ?",
                "update fund set opening_date = null, closed_through = null where code = ?",
                "delete from fund where code = ?");

        ServiceUnderTest.sql("delete from trade where ref = 'T2' and scope = '" + fund.code() + "'");
        assertThat(ServiceUnderTest.count("trade where scope = '" + fund.code() + "'"))
                .isEqualTo(1);
    }

    @Test
    void aPlanThatIsBeingSharedOnlyGoesOnToItsPayment() {
        String fund = TestFund.registered().code();
        String change = "update matter set document = replace(document, '%s', '%s') where fund = ?";
        ServiceUnderTest.sql("""
                insert into matter
                values ('%s', 'liquidation', 1, '{"stage":"sharing","costs":["880"],"claims":["100"]}')
                """.formatted(fund));

        Guards.assertRefused(
                fund,
                change.formatted("880", "881"),
                change.formatted("100", "101"),
                change.formatted("sharing", "planned"));

        ServiceUnderTest.sql("""
                update matter set document = '{"stage":"paying","costs":["880"],"claims":["101"]}' where fund = '%s'
                """.formatted(fund));
        assertThat(ServiceUnderTest.count("matter where document like '%paying%101%' and fund = '" + fund + "'"))
                .isEqualTo(1);
    }
}
