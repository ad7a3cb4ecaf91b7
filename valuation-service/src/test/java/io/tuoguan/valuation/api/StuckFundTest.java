package io.tuoguan.valuation.api;

import static io.tuoguan.testkit.Answer.rows;
import static io.tuoguan.testkit.Users.ACCOUNTANT;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.quarkus.test.junit.QuarkusTest;
import io.tuoguan.testkit.Api;
import io.tuoguan.testkit.ServiceUnderTest;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What all funds share does not wait for one fund, or for the length of their history. */
@QuarkusTest
class StuckFundTest {

    private static final Api HASTY = ACCOUNTANT.with("Prefer", "wait=2");

    @Test
    void theEveningsClosesStartAndEndAroundAFundWhoseWriterIsStuck() throws SQLException {
        TestFund stuck = TestFund.opened();
        TestFund other = TestFund.opened();
        String both =
                "{'funds': ['%s', '%s'], 'close': {'through': '2026-03-04'}}".formatted(stuck.code(), other.code());
        JsonNode first = stuck.await(ACCOUNTANT
                .post(stuck.path("/closes"), "{'through': '2026-03-03'}")
                .ok());
        assertThat(first.get("status").asText()).isEqualTo("done");

        try (Connection writer = ServiceUnderTest.database().connect()) {
            writer.setAutoCommit(false);
            writer.createStatement().execute("""
                    select pg_advisory_xact_lock(hashtextextended('%s', 0)),
                        pg_advisory_xact_lock_shared(hashtextextended('*', 0))""".formatted(stuck.code()));

            JsonNode started = HASTY.post("closes", both).ok().get("items");

            assertThat(rows(started, "fund", "number"))
                    .containsExactlyInAnyOrder(stuck.code() + " 2", other.code() + " 1");
            assertThat(other.await(numbered(1)).get("status").asText()).isEqualTo("done");
            assertThat(rows(HASTY.post("closes", both).ok().get("items"), "fund", "number"))
                    .containsExactly(stuck.code() + " 2");
            HASTY.post(stuck.path("/closes"), "{'through': '2026-03-05'}").refused(503, "busy");
            assertThat(stuck.get("/closes/2").get("status").asText()).isEqualTo("running");
        }
        assertThat(stuck.await(numbered(2)).get("status").asText()).isEqualTo("done");
    }

    @Test
    void aCloseWhoseStatementTimesOutFailsAndCanBeStartedAgain() {
        TestFund fund = TestFund.opened();
        ServiceUnderTest.sql("""
                create function slow() returns trigger language plpgsql as $$ begin raise query_canceled; end $$;
                create trigger slow before insert on closed_day for each row when (new.fund = '%s')
                execute function slow()""".formatted(fund.code()));
        try {
            assertThat(fund.tryClose("2026-03-03").at("/problem/code").asText()).isEqualTo("timed-out");
        } finally {
            ServiceUnderTest.sql("drop function slow cascade");
        }
        assertThat(fund.tryClose("2026-03-03").get("daysClosed").asInt()).isEqualTo(1);
    }

    @Test
    void aSharedActionNamesTheFundsThatMissedItWithoutReadingTheJournal() throws SQLException {
        TestFund holder = TestFund.opened();
        TestFund seller = TestFund.opened();
        TestFund behind = TestFund.opened();
        String share = holder.code() + ".SH";
        market("securities", "security,name,kind,market,currency\n" + share + ",丙股份,stock,SH,CNY");
        market("prices", TestFund.PRICES + "2026-03-03," + share + ",close,10");
        for (TestFund fund : List.of(holder, seller, behind)) {
            fund.send("trades", TestFund.TRADES + "2026-03-03,1," + share + ",buy,100,1000,0,2026-03-04")
                    .ok();
        }
        seller.send("trades", TestFund.TRADES + "2026-03-04,2," + share + ",sell,100,1000,0,2026-03-05")
                .ok();
        holder.close("2026-03-05");
        seller.close("2026-03-05");
        behind.close("2026-03-04");

        try (Connection guard = ServiceUnderTest.database().connect()) {
            guard.setAutoCommit(false);
            guard.createStatement().execute("lock table journal");

            JsonNode taken = market("actions", "ex_date,security,bonus_per_unit\n2026-03-05," + share + ",1");

            assertThat(rows(taken.get("notes"), "code", "message"))
                    .singleElement()
                    .asString()
                    .startsWith("day-closed")
                    .contains(holder.code() + " ");
        }
    }

    private static JsonNode market(String kind, String csv) {
        return ACCOUNTANT.upload("market/inputs/" + kind, csv).ok();
    }

    private static JsonNode numbered(int number) {
        return JsonNodeFactory.instance.objectNode().put("number", number);
    }
}
