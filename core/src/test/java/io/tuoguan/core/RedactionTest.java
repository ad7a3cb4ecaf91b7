package io.tuoguan.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RedactionTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GET /funds/990003/holders/H0001/income failed | GET /funds/990003/holders/***/income failed
            /lot-statements?holder=H1&to=2026-03-31 | /lot-statements?***
            phone 13900001111, ID 11010119900307123X | phone ***, ID ***
            fund 990003 on 2026-03-31 | fund 990003 on 2026-03-31
            failure 0b7e1c52-1111-2222-3333-123456789012 | failure 0b7e1c52-1111-2222-3333-123456789012
            """)
    void itMasksHoldersAndLongNumbersAndKeepsWhatAnOperatorNeeds(String text, String masked) {
        assertThat(Redaction.mask(text)).isEqualTo(masked);
    }

    @Test
    void aFailureKeepsItsKindAndPlaceAndLosesItsMessages() {
        RuntimeException failure = new IllegalStateException("张三", new SQLException("key (张三) exists", "23505"));
        LogRecord entry = new LogRecord(Level.SEVERE, "failed");
        entry.setThrown(failure);

        Redaction.apply(entry);

        assertThat(entry.getThrown())
                .hasMessage("java.lang.IllegalStateException")
                .hasRootCauseMessage("java.sql.SQLException 23505");
        assertThat(entry.getThrown().getStackTrace()).isEqualTo(failure.getStackTrace());
    }
}
