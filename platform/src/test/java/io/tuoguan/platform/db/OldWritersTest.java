package io.tuoguan.platform.db;

import static io.tuoguan.platform.BareService.inTransaction;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import io.tuoguan.testkit.Feeds;
import io.tuoguan.testkit.ServiceUnderTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The database refuses the writes of a release that its schema has left behind. */
@QuarkusTest
class OldWritersTest {

    @Inject
    Sql sql;

    @ParameterizedTest
    @ValueSource(strings = {"vertx-pg-client", "tuoguan/0"})
    void anOlderReleaseReadsButDoesNotWrite(String release) {
        String connect = "set application_name = '" + release + "'; ";
        ServiceUnderTest.sql(connect + "select from fund");

        assertThatThrownBy(() -> ServiceUnderTest.sql(connect + "insert into fund values ('OLD')"))
                .hasMessageContaining("the schema is too new for this release to write to fund")
                .matches(Outage::caused);
        assertThatThrownBy(() -> ServiceUnderTest.sql(connect + "delete from outbox where false"))
                .matches(Outage::caused);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tuoguan/1", "tuoguan/10", "psql", ""})
    void aLaterReleaseAndOtherProgramsWrite(String program) {
        String code = Feeds.newCode();
        ServiceUnderTest.sql("set application_name = '%s'; insert into fund values ('%s')".formatted(program, code));

        assertThat(ServiceUnderTest.count("fund where code = '" + code + "'")).isOne();
    }

    @Test
    void thisReleaseIsRefusedInItsTurn() {
        String code = Feeds.newCode();
        ServiceUnderTest.sql("call refuse_writers_before(2)");
        try {
            assertThatThrownBy(() -> inTransaction(() -> sql.execute("insert into fund values (?1)", code)))
                    .matches(Outage::caused);
        } finally {
            ServiceUnderTest.sql("call refuse_writers_before(1)");
        }
        assertThat(inTransaction(() -> sql.execute("insert into fund values (?1)", code)))
                .isOne();
    }
}
