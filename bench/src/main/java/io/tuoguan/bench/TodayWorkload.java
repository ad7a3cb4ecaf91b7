package io.tuoguan.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tuoguan.cli.client.Caller;
import io.tuoguan.cli.local.Service;
import io.tuoguan.cli.local.ServiceProcess;
import io.tuoguan.contract.call.Call;
import io.tuoguan.contract.call.ComplianceCalls;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.FileReportJson;
import io.tuoguan.contract.model.FileReportsJson;
import io.tuoguan.contract.model.SeenReviewJson;
import io.tuoguan.contract.model.SignOffRequestJson;
import io.tuoguan.local.LocalKey;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * Opens the console's first page and the queue of tasks on an evening of 1,500 funds. Every fund is closed, judged and
 * reviewed, and has a refused file. One manager's funds go through the services, and the others are {@link FundCopies}
 * of those. The baseline is the first page of a manager who has one fund.
 */
final class TodayWorkload implements Workload {

    private static final int VIEWS_IN_A_ROUND = 5;
    private static final int FIRST_VIEWS = 2 * VIEWS_IN_A_ROUND;
    private static final String UNSWEPT =
            "select count(*) from fund where code not in (select fund from sweep where date > '1900-01-01')";
    private static final Duration TOKEN_LIFE = Duration.ofHours(12);

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final SeededCustodian custodian;
    private final BaselineTools tools;
    private final int copies;
    private final List<String> codes;
    private final List<Double> today = new ArrayList<>();
    private final List<Double> tasks = new ArrayList<>();
    private URI console = URI.create("");

    TodayWorkload(BaselineTools tools, double scale) {
        this.tools = tools;
        this.custodian = new SeededCustodian(tools, SeededCustodian.FUNDS_PER_MANAGER);
        this.copies = (int) Math.max(0, Math.round(1500 * scale / custodian.funds.size()) - 1);
        this.codes = custodian.funds.stream()
                .flatMap(fund -> FundCopies.codes(fund, copies))
                .toList();
    }

    @Override
    public void prepare() throws IOException {
        ServiceProcess process = tools.stack().launchConsole(0);
        custodian.loadMarket();
        custodian.open(custodian.funds);
        custodian.loadNextDay(custodian.funds);
        custodian.close(custodian.funds);
        custodian.each(custodian.funds, this::sendNavs);
        custodian.awaitDeliveries();
        // Asking for the tasks has a few funds' duties worked out at once, where the sweep comes every half minute.
        while (tools.number(Service.COMPLIANCE, UNSWEPT) > 0) {
            custodian.accountant.send(ComplianceCalls.listComplianceTasks());
        }
        FundCopies.make(tools, copies);
        custodian.accountant.send(ValuationCalls.reportFiles(new FileReportsJson()
                .items(codes.stream()
                        .map(code -> new FileReportJson()
                                .path(code + "-trades.csv")
                                .fund(code)
                                .status(FileReportJson.StatusEnum.REFUSED)
                                .cause("the file is empty"))
                        .toList())));
        process.awaitReady();
        console = process.url();
    }

    /** The manager agrees with us. */
    private void sendNavs(SeededFund fund) throws IOException {
        String navs = custodian.accountant.send(ValuationCalls.getDay(fund.code, custodian.day)).getClasses().stream()
                .map(each -> custodian.day + "," + each.getShareClass() + "," + each.getNav())
                .collect(Collectors.joining("\n", "date,class,nav\n", ""));
        custodian.accountant.send(
                ValuationCalls.reviewNavs(fund.code, navs.getBytes(UTF_8)).name("navs.csv"));
    }

    /** The slowest view of Today in the round. */
    @Override
    public double product() throws IOException {
        // An admin has every role's tasks.
        String token = tools.stack().key().sign(LocalKey.Claims.staff("bench-admin", "admin"));
        for (int i = 0; i < VIEWS_IN_A_ROUND; i++) {
            today.add(view("/today", token, String.format(Locale.ROOT, "%,d", codes.size())));
            tasks.add(view("/tasks", token, "tasks-by-deadline"));
        }
        return Collections.max(today.subList(today.size() - VIEWS_IN_A_ROUND, today.size()));
    }

    @Override
    public double baseline() throws IOException {
        String code = custodian.funds.get(0).code;
        return view(
                "/today",
                tools.stack()
                        .key()
                        .sign(new LocalKey.Claims("bench-manager", "manager", List.of(code), null, TOKEN_LIFE)),
                "基金" + code);
    }

    @Override
    public List<String> notes() throws IOException {
        Caller admin = custodian.as("admin");
        int navs = admin.send(ValuationCalls.listValuationTasks().kind("nav_sign_off"))
                .getTotal();
        Workload.require(navs == codes.size(), navs + " NAVs wait for a sign-off");
        int all = admin.send(ValuationCalls.listValuationTasks()).getTotal()
                + admin.send(ComplianceCalls.listComplianceTasks()).getTotal();
        String token = tools.stack().key().sign(LocalKey.Claims.staff("bench-admin", "admin"));
        String search = "/search?q=" + SeededMarket.code(custodian.funds.get(0).security(0));
        return List.of(
                summary("Today", today),
                String.format(
                        Locale.ROOT,
                        "the first 1,000 funds' days %.2f s, missing files %.2f s and limits %.2f s",
                        seconds(admin, ValuationCalls.listFundDays().limit(1000)),
                        seconds(admin, ValuationCalls.listMissingFiles().limit(1000)),
                        seconds(admin, ComplianceCalls.listFundSupervision().limit(1000))),
                summary("the queue of " + all + " tasks", tasks),
                String.format(
                        Locale.ROOT,
                        "a search for a security %.2f s after the close, and then %.2f s",
                        view(search, token, "基金F0"),
                        view(search, token, "基金F0")),
                String.format(Locale.ROOT, "signing off all funds at once %.1f s", signOff()));
    }

    private static double seconds(Caller caller, Call<?> call) throws IOException {
        long start = System.nanoTime();
        caller.download(call);
        return Workload.secondsSince(start);
    }

    private double signOff() throws IOException {
        long start = System.nanoTime();
        String id = custodian
                .accountant
                .send(ValuationCalls.startSignOff(new SignOffRequestJson()
                        .reviews(codes.stream()
                                .map(code -> new SeenReviewJson()
                                        .fund(code)
                                        .date(custodian.day)
                                        .review(1))
                                .toList())))
                .getId();
        tools.await(
                Service.VALUATION, "select count(*) from (select from sign_off where status = 'waiting' limit 1) one");
        double seconds = Workload.secondsSince(start);
        int signed = custodian.accountant.send(ValuationCalls.getSignOff(id)).getSignedOff();
        Workload.require(signed == codes.size(), signed + " funds were signed off");
        return seconds;
    }

    /** The views of the two usual warm-ups are left out, unless there are no others. */
    private static String summary(String page, List<Double> views) {
        List<Double> counted = views.stream()
                .skip(views.size() > FIRST_VIEWS ? FIRST_VIEWS : 0)
                .sorted()
                .toList();
        return String.format(
                Locale.ROOT,
                "%s: median %.2f s and worst %.2f s of %d views; the very first took %.2f s",
                page,
                counted.get(counted.size() / 2),
                counted.get(counted.size() - 1),
                counted.size(),
                views.get(0));
    }

    /** Returns the seconds until the whole page has come, once it proves to have this text and no part that failed. */
    private double view(String path, String token, String expected) throws IOException {
        HttpRequest request = HttpRequest.newBuilder(console.resolve(path))
                .header("Cookie", "tuoguan-session=" + token)
                .build();
        long start = System.nanoTime();
        try {
            HttpResponse<String> page = http.send(request, HttpResponse.BodyHandlers.ofString());
            double seconds = Workload.secondsSince(start);
            Workload.require(
                    page.statusCode() == 200
                            && page.body().contains(expected)
                            && !page.body().contains("服务暂时不可用")
                            && !page.body().contains("未能"),
                    path + " is incomplete: " + page.body());
            return seconds;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException(e);
        }
    }
}
