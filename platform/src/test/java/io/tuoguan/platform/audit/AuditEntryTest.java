package io.tuoguan.platform.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Test;

class AuditEntryTest {

    private static final Instant AT = Instant.parse("2026-09-03T08:00:00.000001Z");
    /** From sha256sum, over ["000…0","990001","1","1788422400000001","accountant-1","day.closed","{}"]. */
    private static final String HASH = "a66e029399651fbfd5526f1da0ebc4f9f533786d027bde7e5a63a6d232a140f1";

    private static final AuditEntry FIRST =
            new AuditEntry(1, AT, "accountant-1", "day.closed", "{}", "0".repeat(64), HASH);

    @Test
    void theHashIsTheDocumentedOne() {
        assertThat(FIRST.follows(AuditEntry.ORIGIN, "990001")).isTrue();
    }

    @Test
    void anEntryFollowsOnlyItsOwnPredecessorInItsOwnChain() {
        assertThat(FIRST.follows(FIRST, "990001")).isFalse();
        assertThat(FIRST.follows(AuditEntry.ORIGIN, "990002")).isFalse();
    }
}
