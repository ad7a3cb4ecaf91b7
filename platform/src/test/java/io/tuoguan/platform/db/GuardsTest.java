package io.tuoguan.platform.db;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.tuoguan.testkit.Guards;
import org.junit.jupiter.api.Test;

@QuarkusTest
class GuardsTest {

    @Test
    void aTableWithoutAGuardIsFound() {
        assertThat(Guards.missing())
                .contains("remittance DELETE", "remittance TRUNCATE", "remittance UPDATE")
                .noneMatch(each -> each.startsWith("audit_entry") || each.startsWith("outbox"));
    }
}
