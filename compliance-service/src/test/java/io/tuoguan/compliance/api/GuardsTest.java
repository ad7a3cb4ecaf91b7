package io.tuoguan.compliance.api;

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
    @ValueSource(strings = {"list_version", "accepted_order", "audit_entry"})
    void aTableWithFinalRowsCannotBeEmptied(String table) {
        assertThatThrownBy(() -> ServiceUnderTest.sql("begin; truncate " + table + " cascade; rollback"))
                .hasMessageContaining(table + " is append-only: TRUNCATE is refused");
    }
}
