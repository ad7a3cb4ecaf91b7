package io.tuoguan.acceptance.production;

import static org.assertj.core.api.Assertions.assertThat;

import io.tuoguan.acceptance.support.Build;
import io.tuoguan.acceptance.support.Manifests;
import io.tuoguan.cli.local.Service;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** When each alert fires, and when it does not. {@link PodsIT} tries them on the services' real metrics. */
class AlertsIT {

    private static final String NOTHING_WRONG = "0x1000";

    private static Manifests manifests;

    @TempDir
    Path temp;

    @BeforeAll
    static void render() throws IOException {
        manifests = Manifests.of("prod");
    }

    /** The times are UTC, so 14h is 22:00 in China. The value _ is a sample that is missing. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        tuoguan_funds_behind{days="2"}                       | 0x1000     | 15h    |
        tuoguan_funds_behind{days="2"}                       | 1x30       | 9m     |
        tuoguan_funds_behind{days="2"}                       | 1x30       | 11m    | CloseIsLate
        tuoguan_funds_behind{days="1"}                       | 3x1000     | 13h59m |
        tuoguan_funds_behind{days="1"}                       | 3x1000     | 14h11m | CloseIsLate
        tuoguan_funds_behind{days="1"}                       | 3x1000     | 16h1m  |
        tuoguan_outbox_stuck_funds{container="instruction"}  | 1x30       | 6m     | OutboxIsStuck
        tuoguan_outbox_stuck_funds{container="instruction"}  | 1x3 0x30   | 6m     |
        tuoguan_instructions_overdue                         | 2x30       | 6m     | InstructionIsOverdue
        tuoguan_cash_break_funds                             | 1x30       | 4m     |
        tuoguan_cash_break_funds                             | 1x30       | 6m     | CashBreak
        tuoguan_cash_break_funds                             | 1x10 0x10  | 12m    |
        tuoguan_payments_held                                | 1x30       | 6m     | PaymentsAreHeld
        tuoguan_calendars_missing{calendar="exchange"}       | 1x30       | 11m    | CalendarRunsOut
        tuoguan_calendars_provisional{calendar="exchange"}   | 1x30       | 11m    | CalendarIsProvisional
        tuoguan_cash_break_funds                             | 0 _x30     | 20m    | FiguresAreMissing
        tuoguan_outbox_stuck_funds{container="distribution"} | 0 _x30     | 20m    | FiguresAreMissing
        """)
    void oneFigureRaisesItsOwnAlertAlone(String figure, String values, String at, String alert) throws IOException {
        Map<String, String> series = new HashMap<>();
        Stream.of(
                        "tuoguan_funds_behind{days=\"1\"}",
                        "tuoguan_funds_behind{days=\"2\"}",
                        "tuoguan_instructions_overdue",
                        "tuoguan_cash_break_funds",
                        "tuoguan_calendars_missing{calendar=\"exchange\"}")
                .forEach(name -> series.put(name, NOTHING_WRONG));
        for (Service service : Service.values()) {
            series.put("tuoguan_outbox_stuck_funds{container=\"" + service.id() + "\"}", NOTHING_WRONG);
        }
        series.put(figure, values);

        new Promtool(temp, manifests, series)
                .expectFiring(at, ".*", Stream.ofNullable(alert).toList());
    }

    @Test
    void eachAlertIsInTheRunbook() {
        List<String> alerts = manifests.get("PrometheusRule", "tuoguan").findValuesAsText("alert");

        assertThat(Build.ROOT.resolve("docs/kubernetes.md"))
                .content()
                .contains(alerts.stream().map(alert -> "| `" + alert + "` |").toList());
    }
}
