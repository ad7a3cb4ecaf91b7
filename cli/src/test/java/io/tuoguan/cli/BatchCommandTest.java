package io.tuoguan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tuoguan.cli.support.CommandRun;
import io.tuoguan.cli.support.StubStack;
import io.tuoguan.cli.support.StubStack.Answer;
import io.tuoguan.core.Json;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a batch asks of the services, and what it makes of their answers. */
class BatchCommandTest {

    private static final String FUND = "/valuation/v1/funds/F1";
    private static final String DONE = "{'status': 'done', 'closedThrough': '2026-03-31', 'daysClosed': 1}";

    @TempDir
    static Path data;

    @RegisterExtension
    final StubStack stack = new StubStack()
            .on(
                    "GET /valuation/v1/funds",
                    "{'items': [{'code': 'F1', 'manager': 'M', 'openingDate': '2026-03-02',"
                            + " 'closedThrough': '2026-03-29'}]}")
            .on("GET /valuation/v1/calendars", "{'warnings': []}")
            .on("POST /valuation/v1/closes", "{'items': [{'fund': 'F1', 'number': 4}]}")
            .on("GET " + FUND + "/closes/4", DONE)
            .on("GET " + FUND + "/deliveries", "{'items': []}")
            .on("GET /distribution/v1/funds/F1/register", "{}");

    @Test
    void aCloseRequiresPricesUnlessOldOnesAreAllowed() {
        assertThat(closeDay().exited(0).out()).contains("share 1 of 1: 1 done, 0 failed, 0 unfinished; 1 days closed");
        closeDay("--allow-old-prices").exited(0);

        assertThat(closes())
                .extracting(close -> close.get("funds") + " "
                        + close.at("/close/through").asText() + " " + close.at("/close/requirePrices"))
                .containsExactly("[\"F1\"] 2026-03-31 true", "[\"F1\"] 2026-03-31 false");
    }

    @Test
    void aCloseThatFailedForNoFaultOfItsInputsIsStartedAgainAndItsDaysAreCounted() {
        stack.on("GET " + FUND + "/closes/4", failed("internal-error", ""), DONE);

        assertThat(closeDay("--json").exited(0).json().at("/funds/0/daysClosed").asInt())
                .isEqualTo(2);
        assertThat(closes()).hasSize(2);
    }

    @Test
    void aCloseThatWasRefusedIsNotStartedAgain() {
        stack.on("GET " + FUND + "/closes/4", failed("missing-price", "{'code': 'missing-price', 'message': 'none'}"));

        assertThat(closeDay().exited(1).out()).contains("none [missing-price]", "0 done, 1 failed");
        assertThat(closes()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"422 wrong, 1", "401 expired, 0", "429 busy, 0", "503 away, 0"})
    void aDeliveryIsWaitedForUnlessItsReceiverRefusedIt(String error, int exit) {
        stack.on(
                "GET " + FUND + "/deliveries",
                "{'items': [{'path': '/x', 'lastError': '" + error + "'}]}",
                "{'items': []}");

        assertThat(closeDay().exited(exit).out()).contains(exit == 0 ? "1 done" : "/x was not taken: 422 wrong");
    }

    @Test
    void aRegisterThatDiffersFromTheLedgerFailsTheFund() {
        stack.on("GET /distribution/v1/funds/F1/register", "{'status': 'open', 'appliedThrough': '2026-03-31'}")
                .on(
                        "GET /distribution/v1/funds/F1/reconciliations/2026-03-31",
                        "{'lines': [{'what': 'units', 'subject': 'A',"
                                + " 'ledger': '10', 'register': '9', 'agreed': false}]}");

        assertThat(closeDay().exited(1).out()).contains("units A is 10 in the ledger and 9 in the register");
        assertThat(closeDay("--lang", "zh").exited(1).out())
                .contains("已结至", "A 类份额账面为 10，持有人名册为 9 [register-differs]", "完成 0 只，未通过 1 只");
    }

    @Test
    void aServiceThatStaysAwayLeavesTheFundUnfinishedAndTheSummaryWhole() {
        stack.on("GET /valuation/v1/calendars", "{'warnings': [{'message': 'load 2027'}]}")
                .on("GET " + FUND + "/closes/4", new Answer(503, Map.of(), "away"));

        JsonNode summary = closeDay("--json", "--patience", 0).exited(3).json();

        assertThat(summary.at("/funds/0/status").asText()).isEqualTo("unfinished");
        assertThat(summary.at("/warnings/0").asText()).isEqualTo("load 2027");
    }

    @Test
    void aWrongFundOrAddressIsNamed() {
        assertThat(closeDay("--fund", "NOSUCH").exited(1).err()).contains("there is no fund NOSUCH");
        stack.stop();
        assertThat(closeDay().exited(3).err()).contains("nothing answers at");
    }

    @Test
    void aMonthEndListsThatMonthsFeesAndFetchesTheWorkbookOnlyWhenItsFiguresChange(@TempDir Path out) {
        String fee = "{'kind': 'fee', 'key': 'fee:custody:%s', 'amount': '%s', 'status': 'expected', 'late': true}";
        stack.on(
                        "GET /instruction/v1/funds/F1/settlements",
                        "{'items': [" + fee.formatted("2026-02", "-7.00") + "," + fee.formatted("2026-03", "-1200.50")
                                + "]}")
                .on("GET " + FUND + "/statements/2026-03", "[1]", "[1]", "[2]")
                .on("GET " + FUND + "/statements/2026-03/workbook", "first", "second");
        Supplier<CommandRun> monthEnd =
                () -> CommandRun.against(stack, data, "batch", "month-end", "--month", "2026-03", "--out", out)
                        .exited(0);

        assertThat(monthEnd.get().out())
                .contains("custody 1,200.50 expected (late)")
                .doesNotContain("7.00");
        monthEnd.get();
        assertThat(out.resolve("2026-03/F1.xlsx")).hasContent("first");
        monthEnd.get();
        assertThat(out.resolve("2026-03/F1.xlsx")).hasContent("second");
        assertThat(out.resolve("2026-03/F1.json")).hasContent("[2]");
    }

    private CommandRun closeDay(Object... more) {
        return CommandRun.against(
                stack,
                data,
                Stream.concat(Stream.of("batch", "close-day", "--date", "2026-03-31"), Stream.of(more))
                        .toArray());
    }

    private List<JsonNode> closes() {
        return stack.requests().stream()
                .filter(request -> request.line().equals("POST /valuation/v1/closes"))
                .map(request -> Json.read(request.body(), JsonNode.class))
                .toList();
    }

    private static String failed(String code, String faults) {
        return ("{'status': 'failed', 'closedThrough': '2026-03-30', 'daysClosed': 1,"
                        + " 'problem': {'code': '%s', 'faults': [%s]}}")
                .formatted(code, faults);
    }
}
