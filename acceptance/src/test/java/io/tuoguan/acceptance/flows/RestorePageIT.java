package io.tuoguan.acceptance.flows;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tuoguan.acceptance.support.Browsing;
import io.tuoguan.acceptance.support.Paying;
import io.tuoguan.acceptance.support.Stack;
import io.tuoguan.acceptance.support.Tab;
import io.tuoguan.cli.local.Service;
import java.io.IOException;
import java.sql.SQLException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The reconciliation after a restore, in the console. */
@ExtendWith(Browsing.class)
class RestorePageIT {

    /** A hold that a failure left would stop the other tests' payments. */
    @AfterEach
    void endTheHold() throws SQLException {
        Stack.sql(
                Service.INSTRUCTION, "update restore set listed_by = 'a', approved_by = 'b' where approved_by is null");
    }

    @Test
    void twoPeopleEndTheHoldAndDecideOnEachPossibleRepeat() throws IOException, SQLException {
        Paying one = Paying.opened().ready("10000", false);
        JsonNode same = one.release(one.send(Paying.expense("A", "30", "")));
        JsonNode other = one.release(one.send(Paying.expense("B", "40", "")));
        Tab clerk = Browsing.as("settlement-clerk");
        Tab supervisor = Browsing.as("supervisor");

        clerk.open("/restore");
        clerk.send("declare", "since", Paying.TODAY, "reason", "虚拟机快照").shows("main", "划款暂停", "虚拟机快照");
        // The list need not then have the payments that the other tests made.
        Stack.sql(Service.INSTRUCTION, "update restore set since = '2099-01-01' where approved_by is null");
        String list = "date,fund,payer_account,end_to_end_id,amount\n%s,%s,8800,LOST30,30\n%1$s,%2$s,8800,LOST40,40"
                .formatted(Paying.TODAY, one.fund().code());
        clerk.drop("list", "bank.csv", list)
                .send("list", "count", "2", "total", "70")
                .shows("main", "bank.csv", "LOST30");
        assertThat(clerk.has("#approve")).isFalse();

        supervisor.open("/restore");
        supervisor.send("approve").shows("main", "可能重复付款的指令");
        supervisor.send("other", "pair", one.fund().code() + " 2 LOST40", "reason", "另一张发票");
        clerk.open("/restore");
        clerk.page().locator("[name=pair][value$=LOST30]").check();
        clerk.send("same");

        Paying.BANK.post(one.path(same, "/dispatch"), "").refused(409, "already-dispatched");
        assertThat(Paying.BANK.post(one.path(other, "/dispatch"), "").status()).isEqualTo(200);
    }
}
