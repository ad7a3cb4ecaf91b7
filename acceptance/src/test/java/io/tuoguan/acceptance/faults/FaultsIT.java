package io.tuoguan.acceptance.faults;

import static org.assertj.core.api.Assertions.assertThat;

import io.tuoguan.acceptance.support.Build;
import io.tuoguan.bench.faults.FaultsCommand;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import picocli.CommandLine;

/** One seed of {@code bench/run faults}, with a fault of every kind. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "the scratch disk is mounted in a Linux namespace")
class FaultsIT {

    @Test
    void aMonthUnderFaultsEqualsAnUndisturbedOneAndPaysNothingTwice() {
        System.setProperty("tuoguan.home", Build.ROOT.toString());
        StringWriter printed = new StringWriter();

        int exit = new CommandLine(new FaultsCommand())
                .setOut(new PrintWriter(printed))
                .setErr(new PrintWriter(printed, true))
                .execute("--from", System.getProperty("faults.seed", "1"), "--faults", "7");

        assertThat(exit).as(printed.toString()).isZero();
        assertThat(printed.toString()).contains("killed PostgreSQL", "filled the disk", "1 of 1 seeds equal");
    }
}
