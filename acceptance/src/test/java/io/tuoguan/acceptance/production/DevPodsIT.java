package io.tuoguan.acceptance.production;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every container of the development overlay, as a process. {@link PodsIT} goes further with production's. */
class DevPodsIT {

    @Test
    void thePodsPassTheirProbesAndTheBatchesRun(@TempDir Path temp) throws Exception {
        try (Installation dev = new Installation(temp, "dev")) {
            dev.start();
            dev.openFund();

            assertThat(dev.batch("close-day", "--date=2026-03-30")).isEqualTo("2026-03-30");
            assertThat(dev.batch("month-end", "--month=2026-03")).isEqualTo("2026-03-31");
        }
    }
}
